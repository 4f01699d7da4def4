#pragma once

#include "judging/result.hpp"
#include "problem/case_set.hpp"

namespace judge::judging {

/// Sets the groups, the score and the verdict from the result's cases, which are those of `cases`, or none.
void score_result(const problem::CaseSet& cases, Result& result);

}  // namespace judge::judging
