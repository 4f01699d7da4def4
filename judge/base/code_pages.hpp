#pragma once

#include <string>
#include <string_view>

namespace judge {

inline constexpr char western_code_page[] = "WINDOWS-1252";

/// The likeliest code page of text that is not Unicode, as iconv names it. It knows the usual ones for
/// Japanese, Chinese, Korean and Cyrillic. Text in Latin letters is taken to be Windows-1252.
std::string guess_code_page(std::string_view bytes);

/// The code page of names that are not UTF-8: an East Asian or Cyrillic one where they clearly are in it, and
/// otherwise `usual`. The more names it is given, the surer it is.
std::string code_page_of_names(std::string_view names, const std::string& usual);

/// iconv's name for a code page as people write it, such as "Shift_JIS" or "latin-1". Empty if it is unknown.
std::string code_page_named(std::string_view name);

}  // namespace judge
