#pragma once

#include <vector>

#include "classroom/results/class_results.hpp"
#include "classroom/similarity/similarity.hpp"

namespace judge::classroom {

/// Two students' work on one problem. The pair's indexes are those of their rows.
struct Resemblance {
    std::size_t problem = 0;
    SimilarPair pair;
};

/// The most similar first. Students who handed in together count as one.
std::vector<Resemblance> find_resemblances(const ClassResults& results);

}  // namespace judge::classroom
