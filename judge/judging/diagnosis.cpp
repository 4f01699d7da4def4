#include "judging/diagnosis.hpp"

#include "base/error.hpp"
#include "judging/counterexample.hpp"

namespace judge::judging {

void diagnose(problem::CaseSet& cases, Judgement& judgement, const DiagnosisOptions& options) {
    Result& result = judgement.result;
    const bool is_shrunk =
        result.verdict == Verdict::wrong_answer || result.verdict == Verdict::runtime_error;
    if (!judgement.program || !is_shrunk || options.budget.runs == 0) return;
    std::vector<problem::SharedValue> failing;
    for (std::size_t i = 0; i < result.cases.size(); ++i) {
        const bool is_shown =
            options.audience == Audience::learner || cases.groups()[cases.group_of(i)].visible;
        if (is_shown && result.cases[i].verdict == result.verdict && result.cases[i].input)
            failing.push_back(result.cases[i].input);
    }
    try {
        result.counterexample = find_counterexample(cases.examiner(), *judgement.program, result.verdict,
                                                    failing, options.budget);
    } catch (const Error&) {
        return;  // the verdict stands without one
    }
}

}  // namespace judge::judging
