#pragma once

#include <string>
#include <string_view>

#include "report/terminal.hpp"

namespace judge::report {

/// Markdown as wrapped text for a terminal. Code blocks and tables keep their shape.
std::string markdown_text(std::string_view markdown, const Terminal& terminal);

}  // namespace judge::report
