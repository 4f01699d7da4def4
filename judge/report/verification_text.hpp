#pragma once

#include <string>

#include "diagnosis/verification.hpp"
#include "report/terminal.hpp"

namespace judge::report {

/// A table of which groups catch which solution, then the notes and faults.
std::string verification_text(const diagnosis::Verification& verification, const Terminal& terminal);

}  // namespace judge::report
