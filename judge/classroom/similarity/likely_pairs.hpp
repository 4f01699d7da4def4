#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace judge::classroom {

/// Sorted, without repeats.
using Fingerprints = std::vector<std::uint64_t>;

/// The pairs worth comparing, as indexes with the smaller first: each program with the few that share most of
/// its rarer fingerprints. The work for one program is bounded, however many others share them.
std::vector<std::pair<std::size_t, std::size_t>> find_candidate_pairs(
    const std::vector<Fingerprints>& programs);

std::size_t count_shared(const Fingerprints& left, const Fingerprints& right);

}  // namespace judge::classroom
