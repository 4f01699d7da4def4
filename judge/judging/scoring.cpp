#include "judging/scoring.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include "judging/result.hpp"

namespace judge::judging {
namespace {

/// To hundredths, except that a score short of the maximum never rounds up to it.
double rounded_score(double score, double maximum, Verdict verdict) {
    if (verdict == Verdict::accepted) return maximum;
    const double rounded = to_hundredths(score);
    return score < maximum - 1e-9 && rounded >= maximum ? std::floor(score * 100) / 100 : rounded;
}

/// A required group that has no cases in this set is no obstacle.
bool meets_requirements(const problem::Group& group, const std::set<std::string>& lost) {
    return std::none_of(group.required.begin(), group.required.end(),
                        [&](const std::string& name) { return lost.contains(name); });
}

}  // namespace

const CaseResult* Result::first_failure() const {
    const auto found = std::find_if(cases.begin(), cases.end(),
                                    [](const CaseResult& each) { return is_failure(each.verdict); });
    return found == cases.end() ? nullptr : &*found;
}

void score_result(const problem::CaseSet& cases, Result& result) {
    result.groups.clear();
    for (const problem::Group& group : cases.groups()) {
        result.groups.push_back({.name = group.name, .max_score = group.points});
    }
    for (std::size_t i = 0; i < cases.size(); ++i) {
        GroupResult& group = result.groups[cases.group_of(i)];
        const Verdict verdict = result.cases.empty() ? Verdict::skipped : result.cases[i].verdict;
        ++group.total;
        if (verdict == Verdict::accepted) ++group.passed;
        if (is_failure(verdict) && (!is_failure(group.verdict) || verdict == Verdict::judge_error))
            group.verdict = verdict;
    }

    double total = 0;
    std::set<std::string> lost;
    for (std::size_t i = 0; i < result.groups.size(); ++i) {
        GroupResult& group = result.groups[i];
        if (group.passed == group.total) group.verdict = Verdict::accepted;
        const bool is_open = meets_requirements(cases.groups()[i], lost);
        if (!is_open || group.verdict != Verdict::accepted) lost.insert(group.name);
        const bool earns = is_open && (group.verdict == Verdict::accepted ||
                                       cases.groups()[i].scoring == problem::Scoring::each_case);
        const double earned =
            earns ? group.max_score * static_cast<double>(group.passed) / static_cast<double>(group.total)
                  : 0;
        total += earned;
        group.max_score = to_hundredths(group.max_score);
        group.score = is_open ? rounded_score(earned, group.max_score, group.verdict) : 0;
    }

    const CaseResult* failure = result.first_failure();
    result.verdict = !result.judge_error.empty() ? Verdict::judge_error
                     : result.cases.empty()      ? Verdict::compile_error
                     : failure != nullptr        ? failure->verdict
                                                 : Verdict::accepted;
    result.max_score = cases.oracle().problem().points;
    result.score = rounded_score(total, result.max_score, result.verdict);
}

}  // namespace judge::judging
