#pragma once

#include <cstddef>
#include <vector>

#include "classroom/similarity/fingerprints.hpp"

namespace judge::classroom {

struct Alignment {
    double shared_weight = 0;  // of the shared tokens, in the program where they weigh less
    std::vector<SharedPassage> passages;
};

/// Pairs off the passages that two programs share, wherever they stand, longer ones first. Each is used once.
Alignment align_programs(const GramSequence& left, const GramSequence& right);

}  // namespace judge::classroom
