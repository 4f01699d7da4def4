#pragma once

#include <functional>
#include <memory>

#include "judging/result.hpp"
#include "judging/submission.hpp"
#include "problem/case_set.hpp"

namespace judge::judging {

enum class Coverage {
    /// As skip_lost_groups; and once every sample that ran has timed out, the rest are skipped, so that
    /// nobody waits minutes for an endless loop. Not for grading, since a skipped case might have passed.
    give_up_when_stuck,
    skip_lost_groups,  // once an all-or-nothing group is lost, its remaining cases are skipped
    every_case,
};

/// Which cases keep their input, expected answer and answer in the result.
enum class Detail {
    failures,  // the first failure, and the other small ones
    every_case,
};

struct Options {
    std::size_t jobs = 1;
    Coverage coverage = Coverage::skip_lost_groups;
    Detail detail = Detail::failures;
    /// Whether failed cases are run again, to set `varies`. The first run decides the verdict.
    bool repeats_failures = false;

    // These are called one at a time. What they throw ends the judging, and nothing is then cached.
    /// Called with 0 once the submission is built, and then after each case.
    std::function<void(std::size_t done, std::size_t total)> on_progress;
    std::function<void(const BuiltSubmission&)> on_built;
    std::function<void(std::size_t index, const CaseResult&)> on_case;
};

struct Judgement {
    Judgement(problem::Oracle& oracle, const Submission& judged);

    void take(BuiltSubmission built);

    Submission submission;
    Result result;
    std::shared_ptr<const toolchain::Program> program;  // null if it was not built
};

/// Builds the submission, runs the cases and scores them. A fault of the judge, the problem or the machine
/// gives the verdict judge_error, and the cases not yet run are skipped. Faulty cases throw InputError.
Judgement judge_submission(problem::CaseSet& cases, const Submission& submission, const Options& options);

}  // namespace judge::judging
