#pragma once

// Turns a package's tree of test groups into the judge's flat list, which gives the same scores.

#include <vector>

#include "exchange/importing/flat_groups.hpp"
#include "exchange/importing/metadata.hpp"

namespace judge::exchange {

/// Throws InputError, naming the group, for scoring that a flat list cannot give exactly.
std::vector<FlatGroup> flatten_groups(const TestNode& root, const Metadata& metadata);

}  // namespace judge::exchange
