#pragma once

#include <string>

#include "problem/problem.hpp"

namespace judge::problem {

/// The statement in Markdown, followed by what problem.json implies: the signature, the constraints, the
/// limits, the scoring, and the text layout with a sample.
std::string full_statement(const Problem& problem);

}  // namespace judge::problem
