#pragma once

#include "judging/result.hpp"
#include "problem/oracle.hpp"
#include "toolchain/running/program.hpp"

namespace judge::judging {

/// Runs a program on a complete case and checks its answer. A run that ends just over the time limit is
/// repeated alone. The result keeps all three values. A failed interactive case has no `got`, and its
/// `output` is the transcript. Throws JudgeError.
CaseResult judge_case(problem::Oracle& oracle, const toolchain::Program& program,
                      const problem::Case& complete, const toolchain::CaseLimits& limits);

}  // namespace judge::judging
