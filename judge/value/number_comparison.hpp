#pragma once

// The comparison `numbers`, in which only the numbers in an output count.

#include <optional>
#include <string>
#include <string_view>

#include "value/text_layout.hpp"

namespace judge::value {

/// Whether the text layout writes every value of this type with numbers alone.
bool is_made_of_numbers(const Type& type);

/// Reads a typed answer from the numbers in an output, which are those of the text layout and no others.
Reading read_numbers(const Type& type, std::string_view text);

/// For a raw problem: the first number that differs, is missing or is extra; nothing if `got` is right. The
/// tolerance is for numbers that `expected` writes with a point or an exponent.
std::optional<std::string> find_number_difference(std::string_view expected, std::string_view got,
                                                  std::optional<double> tolerance);

/// The same for two texts exactly when they have the same numbers.
std::string numbers_key(std::string_view text);

}  // namespace judge::value
