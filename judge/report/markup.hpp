#pragma once

#include <string>
#include <string_view>

namespace judge::report {

/// Any bytes as text that is safe in HTML and XML, between tags and in a quoted attribute.
std::string escape_markup(std::string_view text);

}  // namespace judge::report
