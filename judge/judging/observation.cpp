#include "judging/observation.hpp"

#include <atomic>

#include "base/parallel.hpp"
#include "judging/case_judging.hpp"
#include "judging/trials.hpp"

namespace judge::judging {
namespace {

constexpr int most_time_outs = 3;

}  // namespace

Observation observe_program(problem::CaseSet& judged, const Judgement& judgement, const KnownMistakes& known,
                            std::size_t jobs) {
    problem::Examiner& examiner = judged.examiner();
    std::optional<problem::CaseSet> own;
    if (judged.provenance() != problem::Provenance::stored)
        own.emplace(examiner, stored_cases(examiner.problem()));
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
            outcomes[index] = outcome_of(examiner, judgement.result.cases[index], extent);
            return;
        }
        if (extent == Extent::large || time_outs >= most_time_outs) return;
        problem::Case trial =
            is_stored ? stored.complete(index) : problem::Case{.input = known.probes[index - stored.size()]};
        if (!trial.expected) trial.expected = problem::share(examiner.answer(*trial.input));
        results[index] =
            judge_case(examiner, *judgement.program, trial, limits_for_small_inputs(examiner.problem()));
        if (results[index].verdict == Verdict::time_limit) ++time_outs;
        outcomes[index] = outcome_of(examiner, results[index], extent);
    });
    std::erase_if(results, [](const CaseResult& each) { return !is_failure(each.verdict); });
    return observation;
}

}  // namespace judge::judging
