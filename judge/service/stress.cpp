#include "service/stress.hpp"

#include "judging/stress.hpp"
#include "problem/case_file.hpp"
#include "problem/catalogue.hpp"
#include "problem/generation.hpp"
#include "service/practice.hpp"

namespace judge::service {

std::optional<std::string> StressResult::failing_case_file() const {
    const judging::Result& result = judged.result;
    const judging::CaseResult* failure =
        result.counterexample ? &*result.counterexample : result.first_failure();
    if (failure == nullptr || !failure->input) return std::nullopt;
    const problem::Case saved{
        .name = "counterexample", .input = failure->input, .expected = failure->expected};
    return case_file_text(judged.problem, {saved}, seed);
}

StressResult stress(const StressRequest& request, toolchain::Toolchain& toolchain, Events& events,
                    const std::stop_token& stop) {
    toolchain.sandbox().stop_when(stop);
    problem::Oracle oracle(problem::Catalogue(request.settings.kit).load(request.problem), toolchain);
    const judging::Submission submission = read_submission(request.submission, toolchain.languages());
    const std::int64_t seed = request.seed ? *request.seed : problem::fresh_seed();

    // The activity names the seed, so that it is known even if the run is interrupted.
    judging::Options options = reporting_options("seed " + std::to_string(seed), events, stop);
    options.jobs = request.settings.jobs;
    options.detail = request.feedback.detail;
    events.on_activity("building");
    judging::StressOutcome outcome =
        stress_submission(oracle, submission, {seed, request.count, request.size, request.profile}, options);
    JudgedSubmission judged = give_feedback(*outcome.cases, std::move(outcome.judgement), request.feedback,
                                            options.jobs, events, stop);
    if (judged.result.verdict != judging::Verdict::judge_error)
        record_standing(judged.problem, Standing::attempted);
    return {std::move(judged), seed};
}

}  // namespace judge::service
