#include "value/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <string>

namespace judge::value {

std::optional<std::int64_t> parse_int(std::string_view token) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(token.data(), token.data() + token.size(), number);
    if (error != std::errc() || end != token.data() + token.size()) return std::nullopt;
    return number;
}

std::optional<double> parse_float(std::string_view token) {
    if (token.starts_with('+') && !token.starts_with("+-")) token.remove_prefix(1);
    double number = 0;
    const auto [end, error] = std::from_chars(token.data(), token.data() + token.size(), number);
    if (error == std::errc::invalid_argument || end != token.data() + token.size()) return std::nullopt;
    // from_chars does not tell too small, which is zero for our purpose, from too large.
    if (error == std::errc::result_out_of_range) number = std::strtod(std::string(token).c_str(), nullptr);
    if (!std::isfinite(number)) return std::nullopt;
    return number;
}

bool is_close(double expected, double got, double tolerance) {
    return std::isfinite(got) &&
           std::abs(expected - got) <= tolerance * rounding_slack * std::max(1.0, std::abs(expected));
}

}  // namespace judge::value
