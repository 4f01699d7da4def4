#pragma once

// Turns a package's tree of test groups into the judge's flat list, which gives the same scores.

#include <vector>

#include "exchange/importing/metadata.hpp"
#include "exchange/importing/test_tree.hpp"
#include "problem/problem.hpp"

namespace judge::exchange {

struct FlatGroup {
    problem::Group group;
    std::string path;  // of the folder that it stands for, from data/
    std::vector<const TestNode*> cases;
};

/// Throws InputError, naming the group, for scoring that a flat list cannot give exactly.
std::vector<FlatGroup> flatten_groups(const TestNode& root, const Metadata& metadata);

}  // namespace judge::exchange
