#include "judging/stress.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/printable.hpp"
#include "base/random.hpp"
#include "judging/case_judging.hpp"
#include "judging/scoring.hpp"
#include "problem/generation.hpp"
#include "value/generation.hpp"

namespace judge::judging {
namespace {

constexpr std::int64_t cases_of_each_small_size = 8;
constexpr std::int64_t small_sizes = 16;
constexpr std::int64_t cases_for_each_doubling = 40;
constexpr std::int64_t most_doublings = 7;

/// How far above the least size a case is. Later ones are of every magnitude up to a reach that doubles.
std::int64_t extra_size(std::int64_t index, Random& random) {
    const std::int64_t later = index - small_sizes * cases_of_each_small_size;
    if (later < 0) return index / cases_of_each_small_size;
    const std::int64_t doublings = std::min(most_doublings, 1 + later / cases_for_each_doubling);
    return random.between(2, small_sizes << random.between(0, doublings));
}

std::vector<problem::Case> plan_stress(problem::Oracle& oracle, const StressRequest& request) {
    std::vector<problem::Case> plan =
        problem::plan_cases(oracle, {request.seed, request.count, request.size, request.profile});
    const value::SizeRange sizes = value::size_range(oracle.problem().signature);
    const std::int64_t least = oracle.problem().signature.raw ? 1 : sizes.low;
    Random random(static_cast<std::uint64_t>(request.seed) + 1);
    for (std::size_t i = 0; i < plan.size() && !request.size; ++i)
        plan[i].recipe->size = std::min(sizes.high, least + extra_size(static_cast<std::int64_t>(i), random));
    return plan;
}

/// Leaves the results up to the first failure, whose case is completed in the plan.
void run_until_failure(problem::Oracle& oracle, std::vector<problem::Case>& plan, const Options& options,
                       Judgement& judgement) {
    std::vector<CaseResult>& results = judgement.result.cases;
    results.resize(plan.size());
    std::mutex mutex;
    std::size_t end = plan.size();
    std::size_t done = 0;
    parallel_for(plan.size(), options.jobs, [&](std::size_t index) {
        if (const std::lock_guard lock(mutex); index >= end) return;
        problem::Case trial = plan[index];
        CaseResult& result = results[index];
        try {
            trial.input = problem::share(oracle.generate(*trial.recipe));
            trial.expected = problem::share(oracle.answer(*trial.input));
            result = judge_case(oracle, *judgement.program, trial, oracle.problem().limits);
        } catch (const JudgeError& error) {
            result = {.verdict = Verdict::judge_error, .message = printable(error.what())};
        }
        result.name = printable(trial.name);
        const std::lock_guard lock(mutex);
        if (options.on_case) options.on_case(index, result);
        if (is_failure(result.verdict)) {
            end = std::min(end, index + 1);
            plan[index] = std::move(trial);
        } else if (options.detail == Detail::failures) {
            result.input = result.expected = result.got = nullptr;
            result.log = std::string();
        }
        if (options.on_progress) options.on_progress(++done, plan.size());
    });
    plan.resize(end);
    results.resize(end);
    if (results.back().verdict == Verdict::judge_error) judgement.result.judge_error = results.back().message;
}

}  // namespace

StressOutcome stress_submission(problem::Oracle& oracle, const Submission& submission,
                                const StressRequest& request, const Options& options) {
    std::vector<problem::Case> plan = plan_stress(oracle, request);
    const auto case_set = [&] {
        return std::make_unique<problem::CaseSet>(oracle, problem::CaseList{plan, "the generated cases"});
    };
    Judgement judgement(oracle, submission);
    try {
        BuiltSubmission built = build_submission(*case_set(), submission);
        if (options.on_built) options.on_built(built);
        judgement.take(std::move(built));
        if (judgement.program) run_until_failure(oracle, plan, options, judgement);
    } catch (const JudgeError& error) {
        judgement.result.judge_error = printable(error.what());
    }
    StressOutcome outcome{case_set(), std::move(judgement)};
    score_result(*outcome.cases, outcome.judgement.result);
    return outcome;
}

}  // namespace judge::judging
