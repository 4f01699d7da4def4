#include "value/raw_comparison.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "value/comparison.hpp"
#include "value/number_comparison.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

std::string on_line(std::string_view text_before, const std::string& cause) {
    return fmt::format("line {}: {}", std::count(text_before.begin(), text_before.end(), '\n') + 1, cause);
}

std::string_view next_token(std::string_view& text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    const auto length =
        static_cast<std::size_t>(std::find_if(text.begin(), text.end(), is_space) - text.begin());
    const std::string_view token = text.substr(0, length);
    text.remove_prefix(length);
    return token;
}

std::string_view next_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return trim_end(line);
}

bool same_piece(std::string_view expected, std::string_view got, const RawComparison& comparison) {
    if (expected == got) return true;
    if (comparison.by != RawComparison::Unit::tokens || !comparison.tolerance) return false;
    if (expected.find_first_of(".eE") == std::string_view::npos) return false;
    const auto wanted = parse_float(expected);
    const auto found = parse_float(got);
    return wanted && found && is_close(*wanted, *found, *comparison.tolerance);
}

}  // namespace

std::optional<std::string> find_raw_difference(std::string_view expected, std::string_view got,
                                               const RawComparison& comparison) {
    if (comparison.by == RawComparison::Unit::numbers)
        return find_number_difference(expected, got, comparison.tolerance);
    if (comparison.by == RawComparison::Unit::bytes) {
        if (expected == got) return std::nullopt;
        const auto end = std::mismatch(expected.begin(), expected.end(), got.begin(), got.end()).first;
        return on_line({expected.begin(), end}, describe_text_difference(expected, got));
    }
    const auto next = comparison.by == RawComparison::Unit::tokens ? next_token : next_line;
    std::string_view wanted_rest = trim_end(expected);
    std::string_view found_rest = trim_end(got);
    while (!wanted_rest.empty() || !found_rest.empty()) {
        if (found_rest.empty()) {
            const std::string wanted = quote(next_token(wanted_rest));
            if (got.empty()) return "nothing was printed; expected " + wanted;
            return on_line(trim_end(got), "the output ended, but " + wanted + " should follow");
        }
        const bool is_extra = wanted_rest.empty();
        const std::string_view wanted = next(wanted_rest);
        const std::string_view found = is_extra ? next_token(found_rest) : next(found_rest);
        if (!is_extra && same_piece(wanted, found, comparison)) continue;
        return on_line({got.data(), found.data()}, is_extra
                                                       ? "unexpected text after the answer: " + quote(found)
                                                       : describe_text_difference(wanted, found));
    }
    return std::nullopt;
}

std::string compared_part(std::string_view text, const RawComparison& comparison) {
    if (comparison.by == RawComparison::Unit::bytes) return std::string(text);
    if (comparison.by == RawComparison::Unit::numbers) return numbers_key(text);
    const auto next = comparison.by == RawComparison::Unit::lines ? next_line : next_token;
    std::string part;
    for (text = trim_end(text); !text.empty(); part += '\n') part += next(text);
    return part;
}

}  // namespace judge::value
