#include "diagnosis/observation.hpp"

#include <atomic>

#include "base/parallel.hpp"
#include "diagnosis/trials.hpp"
#include "judging/case_judging.hpp"

namespace judge::diagnosis {
namespace {

constexpr int most_time_outs = 3;

}  // namespace

Observation observe_program(problem::CaseSet& judged, const Judgement& judgement, const KnownMistakes& known,
                            std::size_t jobs) {
    problem::Oracle& oracle = judged.oracle();
    std::optional<problem::CaseSet> own;
    if (judged.provenance() != problem::Provenance::stored)
        own.emplace(oracle, stored_cases(oracle.problem()));
    problem::CaseSet& stored = own ? *own : judged;

    Observation observation;
    std::vector<std::string>& outcomes = observation.behaviour.outcomes;
    outcomes.assign(stored.size() + known.probes.size(), std::string(unknown_outcome));
    std::vector<CaseResult>& results = observation.failures;
    results.resize(outcomes.size());
    std::atomic<int> time_outs = 0;
    parallel_for(outcomes.size(), jobs, [&](std::size_t index) {
        const bool is_stored = index < stored.size();
        const Extent extent = is_stored && is_large(stored[index]) ? Extent::large : Extent::small;
        if (is_stored && !own && judgement.result.cases[index].verdict != Verdict::skipped) {
            outcomes[index] = outcome_of(oracle, judgement.result.cases[index], extent);
            return;
        }
        if (extent == Extent::large || time_outs >= most_time_outs) return;
        problem::Case trial =
            is_stored ? stored.complete(index) : problem::Case{.input = known.probes[index - stored.size()]};
        if (!trial.expected) trial.expected = problem::share(oracle.answer(*trial.input));
        results[index] =
            judge_case(oracle, *judgement.program, trial, limits_for_small_inputs(oracle.problem()));
        if (results[index].verdict == Verdict::time_limit) ++time_outs;
        outcomes[index] = outcome_of(oracle, results[index], extent);
    });
    std::erase_if(results, [](const CaseResult& each) { return !is_failure(each.verdict); });
    return observation;
}

}  // namespace judge::diagnosis
