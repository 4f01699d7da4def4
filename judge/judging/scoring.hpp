#pragma once

#include "judging/result.hpp"
#include "problem/case_set.hpp"

namespace judge::judging {

/// Sets the groups, the score and the verdict from the result's cases, which are those of `cases`, or none.
/// It may need the expected answers of cases that were not run; a failure to find one is a judge error.
void score_result(problem::CaseSet& cases, Result& result);

}  // namespace judge::judging
