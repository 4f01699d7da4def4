#pragma once

// The default output validator of the Kattis problem package format.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge::value {

struct KattisRules {
    bool case_sensitive = false;
    bool space_change_sensitive = false;
    // With either tolerance, every expected token that reads as a number is compared as one.
    std::optional<double> absolute_tolerance;
    std::optional<double> relative_tolerance;
};

/// From flags such as `float_tolerance`, `1e-6`; a later one wins. Throws InputError, naming the flag.
KattisRules parse_kattis_flags(const std::vector<std::string>& flags);

/// The first difference, with its line; nothing if `got` is right.
std::optional<std::string> find_kattis_difference(std::string_view expected, std::string_view got,
                                                  const KattisRules& rules);

}  // namespace judge::value
