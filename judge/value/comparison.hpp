#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

inline constexpr double default_tolerance = 1e-6;

/// Where and how `got` first differs, in words; nothing if it is right. The tolerance, absolute or relative,
/// is for floats only. Maps, and lists declared so, are unordered.
std::optional<std::string> find_difference(const Type& type, const Value& expected, const Value& got,
                                           double tolerance);

/// Shows two unequal strings round the first place where they differ, with white space visible.
std::string describe_text_difference(std::string_view expected, std::string_view got);

}  // namespace judge::value
