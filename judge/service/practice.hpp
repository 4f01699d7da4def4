#pragma once

// What the user has solved or attempted. It is a convenience, so a record that cannot be read or written is
// no error.

#include <string>
#include <string_view>
#include <vector>

#include "problem/catalogue.hpp"

namespace judge::service {

enum class Standing { untried, attempted, solved };

std::string_view standing_name(Standing standing);

/// A solved problem stays solved. Safe for many judges at once.
void record_standing(const problem::Problem& problem, Standing standing);

struct ListedProblem {
    problem::Problem problem;
    Standing standing = Standing::untried;
};

struct ProblemList {
    std::vector<ListedProblem> problems;  // the bundled ones first, each kit in learning order
    std::vector<std::string> errors;      // one for each problem that could not be read
};

ProblemList list_problems(const problem::Catalogue& catalogue);

}  // namespace judge::service
