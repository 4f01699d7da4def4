#pragma once

// The package format's two ways to score groups. Each throws InputError for what a flat list cannot give.

#include "exchange/importing/flat_groups.hpp"
#include "exchange/importing/metadata.hpp"

namespace judge::exchange {

FlatGroups legacy_groups(const TestNode& node);
FlatGroups modern_groups(const TestNode& root, PackageVersion version);

}  // namespace judge::exchange
