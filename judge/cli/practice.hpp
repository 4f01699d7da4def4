#pragma once

// What the user has solved or attempted. It is a convenience, so nothing here fails.

#include <string_view>

#include "problem/problem.hpp"

namespace judge::cli {

enum class Standing { untried, attempted, solved };

std::string_view standing_name(Standing standing);

/// A solved problem stays solved. Safe for many judges at once.
void record_standing(const problem::Problem& problem, Standing standing);

Standing find_standing(const problem::Problem& problem);

}  // namespace judge::cli
