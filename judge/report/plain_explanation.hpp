#pragma once

#include <string>
#include <string_view>

#include "problem/case.hpp"
#include "report/terminal.hpp"
#include "value/type.hpp"

namespace judge::report {

/// The input and the answer of a complete case, for a problem whose jury draws nothing. `format` is text, svg
/// or mermaid.
std::string plain_explanation(const value::Signature& signature, const problem::Case& complete,
                              std::string_view format, const Terminal& terminal);

}  // namespace judge::report
