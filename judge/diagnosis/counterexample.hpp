#pragma once

#include <optional>
#include <vector>

#include "diagnosis/trials.hpp"

namespace judge::diagnosis {

inline bool is_shrinkable(Verdict verdict) {
    return verdict == Verdict::wrong_answer || verdict == Verdict::runtime_error;
}

/// Whether inputs of the judge's own making can be known to be valid, and answered. Never throws.
bool can_make_inputs(problem::Oracle& oracle);

/// The simplest input found on which the program gets `verdict`, a wrong answer or a runtime error. It
/// derives from `failing`, which may be empty, and from generated inputs that are the same on every call. The
/// result is that of a fresh run, so a failure that does not repeat gives nothing. Throws JudgeError.
std::optional<CaseResult> find_counterexample(Trials& trials, Verdict verdict,
                                              const std::vector<problem::SharedValue>& failing);

}  // namespace judge::diagnosis
