#pragma once

// Pairs link programs into rings. The rings are the groups, and they decide which pairs are worth showing.

#include <cstddef>
#include <vector>

#include "classroom/similarity/versions.hpp"

namespace judge::classroom {

struct RankedPair : SimilarPair {
    double evidence = 0;  // breaks ties: the more that is shared, the less it is chance
};

/// Best first.
void rank_pairs(std::vector<RankedPair>& pairs);

/// Ranks the pairs and keeps `count`. The first to go are those that tell nothing new, since better pairs
/// already link their programs; then those that add to a large ring. So one ring cannot hide the others.
void keep_best_pairs(std::vector<RankedPair>& pairs, std::size_t count, std::size_t program_count);

/// The rings of three or more programs, best first, if they have two students who are not teammates.
/// `pairs` is ranked.
std::vector<SimilarGroup> find_groups(const std::vector<RankedPair>& pairs, const OrderedPrograms& programs);

}  // namespace judge::classroom
