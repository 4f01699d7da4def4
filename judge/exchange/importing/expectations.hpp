#pragma once

// What a package expects of an example submission, by its folder and by submissions.yaml.

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "exchange/importing/metadata.hpp"

namespace judge::exchange {

/// The format's globs: `*` within a name, and `{a,b}`. A pattern that matches a folder matches all below it.
bool matches_glob(std::string_view pattern, std::string_view path);

struct Expectation {
    /// The verdicts that the judge may give it, the likeliest first. The judge's is that of the first failed
    /// case, which may be any that the format permits. Empty if the package says nothing.
    std::vector<std::string> verdicts;
    bool bounds_time = false;  // whether the time limit must leave room for it
    bool is_model = false;
    std::string language;  // the format's code, if it is stated
};

/// `path` is from submissions/.
Expectation expectation_of(const std::string& path, const Settings& submissions_yaml, PackageVersion version);

}  // namespace judge::exchange
