#include "value/kattis_comparison.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "value/comparison.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

/// A token with the white space before it. The last piece of a text has no token.
struct SpacedToken {
    std::string_view space;
    std::string_view token;
};

SpacedToken take_spaced_token(std::string_view& text) {
    const auto start = std::find_if_not(text.begin(), text.end(), is_space);
    const auto end = std::find_if(start, text.end(), is_space);
    const SpacedToken piece{{text.begin(), start}, {start, end}};
    text = {end, text.end()};
    return piece;
}

bool is_within_tolerance(double wanted, double found, const KattisRules& rules) {
    const double allowed = std::max(rules.absolute_tolerance.value_or(0),
                                    rules.relative_tolerance.value_or(0) * std::abs(wanted));
    return std::abs(wanted - found) <= allowed * rounding_slack;
}

bool is_same_token(std::string_view wanted, std::string_view found, const KattisRules& rules) {
    if (wanted == found) return true;
    if (rules.absolute_tolerance || rules.relative_tolerance) {
        if (const auto number = parse_float(wanted)) {
            const auto other = parse_float(found);
            return other && is_within_tolerance(*number, *other, rules);
        }
    }
    return !rules.case_sensitive && to_lower(wanted) == to_lower(found);
}

}  // namespace

KattisRules parse_kattis_flags(const std::vector<std::string>& flags) {
    static const std::vector<std::string> known = {"case_sensitive", "space_change_sensitive",
                                                   "float_tolerance", "float_absolute_tolerance",
                                                   "float_relative_tolerance"};
    KattisRules rules;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        const std::string& flag = flags[i];
        if (std::find(known.begin(), known.end(), flag) == known.end())
            throw InputError("the default validator has no flag {}{}", quote(flag),
                             did_you_mean(flag, known));
        if (flag == "case_sensitive") rules.case_sensitive = true;
        if (flag == "space_change_sensitive") rules.space_change_sensitive = true;
        if (!flag.starts_with("float_")) continue;
        const auto tolerance = ++i < flags.size() ? parse_float(flags[i]) : std::nullopt;
        if (!tolerance || *tolerance < 0)
            throw InputError("{} must be followed by a number that is not negative", flag);
        if (flag != "float_relative_tolerance") rules.absolute_tolerance = tolerance;
        if (flag != "float_absolute_tolerance") rules.relative_tolerance = tolerance;
    }
    return rules;
}

std::optional<std::string> find_kattis_difference(std::string_view expected, std::string_view got,
                                                  const KattisRules& rules) {
    const auto located = [&](const char* place, const std::string& cause) {
        return fmt::format("line {}: {}", std::count(got.data(), place, '\n') + 1, cause);
    };
    for (std::string_view unread = got;;) {
        const SpacedToken wanted = take_spaced_token(expected);
        const SpacedToken found = take_spaced_token(unread);
        if (found.token.empty() && !wanted.token.empty()) {
            if (trim(got).empty()) return "nothing was printed; expected " + quote(wanted.token);
            return located(found.space.data(),
                           "the output ended, but " + quote(wanted.token) + " should follow");
        }
        if (wanted.token.empty() && !found.token.empty())
            return located(found.token.data(), "unexpected text after the answer: " + quote(found.token));
        if (rules.space_change_sensitive && wanted.space != found.space) {
            return located(found.space.data(), fmt::format("expected the white space {}, but got {}",
                                                           quote(wanted.space), quote(found.space)));
        }
        if (wanted.token.empty()) return std::nullopt;
        if (!is_same_token(wanted.token, found.token, rules))
            return located(found.token.data(), describe_text_difference(wanted.token, found.token));
    }
}

}  // namespace judge::value
