#pragma once

#include <optional>
#include <string>

#include "diagnosis/judging_names.hpp"
#include "judging/result.hpp"
#include "problem/oracle.hpp"

namespace judge::diagnosis {

/// Says that the counterexample fails for its spaces or its large numbers, once the program has been seen to
/// pass the same input without them. It quotes nothing. Throws JudgeError.
std::optional<std::string> find_need_hint(problem::Oracle& oracle, const toolchain::Program& program,
                                          const CaseResult& counterexample);

}  // namespace judge::diagnosis
