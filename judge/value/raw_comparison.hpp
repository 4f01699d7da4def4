#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace judge::value {

/// How the plain-text answer of a raw problem is compared.
struct RawComparison {
    enum class Unit {
        tokens,  // any white space separates them
        lines,   // white space at the ends of lines and of the text is ignored
        bytes,
        kattis,   // by the problem's or the case's flags: see kattis_comparison.hpp
        numbers,  // all other text is ignored: see number_comparison.hpp
    };
    Unit by = Unit::tokens;
    /// For tokens and numbers that the expected answer writes with a point or an exponent.
    std::optional<double> tolerance;
};

/// The first difference, with its line; nothing if `got` is right.
std::optional<std::string> find_raw_difference(std::string_view expected, std::string_view got,
                                               const RawComparison& comparison);

/// The text without what the comparison ignores, so that answers which differ only in that become equal.
std::string compared_part(std::string_view text, const RawComparison& comparison);

}  // namespace judge::value
