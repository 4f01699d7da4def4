#pragma once

// Hints that need no author. None quotes a case, so each may be shown for hidden ones.

#include <optional>
#include <string>

#include "judging/result.hpp"
#include "problem/examiner.hpp"

namespace judge::judging {

/// For a fault that hides the program's answers: it prints nothing, or prompts. Throws JudgeError.
std::optional<std::string> find_output_hint(problem::Examiner& examiner, const Result& result);

/// For answers that are nearly right: too few digits, or other white space. Throws JudgeError.
std::optional<std::string> find_near_miss_hint(problem::Examiner& examiner, const Result& result);

}  // namespace judge::judging
