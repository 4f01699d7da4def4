#pragma once

#include <vector>

#include "classroom/results/class_results.hpp"
#include "classroom/similarity/similarity.hpp"

namespace judge::classroom {

/// What was found for one problem. An index below the number of rows is a student's row. A greater one counts
/// on through `known`.
struct Resemblances {
    Similarities found;
    std::vector<ProgramFile> known;
};

/// One for each problem. Teammates are no pair.
std::vector<Resemblances> find_resemblances(const ClassResults& results);

}  // namespace judge::classroom
