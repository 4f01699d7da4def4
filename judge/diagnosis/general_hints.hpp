#pragma once

// Hints that need no author. None quotes a case, so each may be shown for hidden ones.

#include <optional>
#include <string>

#include "diagnosis/judging_names.hpp"
#include "judging/result.hpp"
#include "problem/oracle.hpp"

namespace judge::diagnosis {

/// For a fault that hides the program's answers: it prints nothing, or prompts. Throws JudgeError.
std::optional<std::string> find_output_hint(problem::Oracle& oracle, const Result& result);

/// For answers that are nearly right: too few digits, or other white space. Throws JudgeError.
std::optional<std::string> find_near_miss_hint(problem::Oracle& oracle, const Result& result);

}  // namespace judge::diagnosis
