#pragma once

// A package's data/ as it is laid out: folders of cases, with their settings.

#include <string>
#include <vector>

#include "exchange/importing/package.hpp"
#include "exchange/importing/settings.hpp"
#include "problem/case.hpp"

namespace judge::exchange {

/// A folder with at least one case below it, or a case.
struct TestNode {
    std::string path;  // from data/, and without ".in"; empty for data/ itself
    bool is_case = false;
    bool has_settings = false;
    Settings settings;
    std::vector<TestNode> children;  // in the order of judging

    // The nearest value of each key, at or above this node.
    std::map<std::string, Settings> inherited;
    const Settings& setting(const std::string& key) const;

    /// "data/secret/small".
    std::string place() const { return path.empty() ? "data" : "data/" + path; }

    /// The cases at or below it, in order.
    std::vector<const TestNode*> cases() const;
};

/// The root, whose children are `sample` and `secret`. Throws InputError for what is not supported.
TestNode read_test_tree(const Package& package, Notes& notes);

/// Those that the case adds to the problem's own.
problem::Flags output_flags_of(const TestNode& test_case);
std::map<std::string, problem::Flags> input_flags_of(const TestNode& test_case);

}  // namespace judge::exchange
