#pragma once

#include <string>

#include "report/terminal.hpp"
#include "service/verification.hpp"

namespace judge::report {

/// A table of which groups catch which solution, then the notes and faults.
std::string verification_text(const service::Verification& verification, const Terminal& terminal);

}  // namespace judge::report
