#pragma once

#include <string>
#include <string_view>

namespace judge {

/// The length of the well-formed character at the start of `text`, or 0 if there is none.
std::size_t utf8_char_length(std::string_view text);

bool is_utf8(std::string_view text);

/// The code points; a stray byte counts as U+FFFD.
std::u32string to_code_points(std::string_view text);
std::string to_utf8(std::u32string_view code_points);

/// The number of characters.
std::size_t utf8_length(std::string_view text);

/// The longest start of `text` that has at most `bytes` bytes and splits no character.
std::string_view utf8_prefix(std::string_view text, std::size_t bytes);
std::string_view utf8_suffix(std::string_view text, std::size_t bytes);

}  // namespace judge
