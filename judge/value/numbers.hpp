#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace judge::value {

/// Digits alone, after a minus sign if negative, that fit in 64 bits.
std::optional<std::int64_t> parse_int(std::string_view token);

/// A finite decimal, with an optional sign and exponent: never `nan`, `inf` or hexadecimal.
std::optional<double> parse_float(std::string_view token);

/// A decimal exactly at the tolerance must not fail because it was rounded to binary.
inline constexpr double rounding_slack = 1 + 1e-9;

/// Whether `got` is within `tolerance` of `expected`, absolutely or relatively. Never for NaN or infinity.
bool is_close(double expected, double got, double tolerance);

}  // namespace judge::value
