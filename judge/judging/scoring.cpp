#include "judging/scoring.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/error.hpp"
#include "base/printable.hpp"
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

/// A baseline needs every expected answer of its group, so it is found only where it decides a score.
void find_baselines(problem::CaseSet& cases, Result& result) {
    for (std::size_t i = 0; i < result.groups.size() && result.judge_error.empty(); ++i) {
        GroupResult& group = result.groups[i];
        const bool is_passed_in_part = group.passed > 0 && group.passed < group.total;
        if (cases.groups()[i].scoring != problem::Scoring::above_constant || !is_passed_in_part) continue;
        try {
            group.baseline = cases.baseline(i);
        } catch (const JudgeError& error) {
            result.judge_error = printable(error.what());
        }
    }
}

double earned_points(const GroupResult& group, problem::Scoring scoring) {
    const std::size_t unpaid = group.baseline.value_or(0);
    if (group.passed <= unpaid) return 0;
    if (scoring == problem::Scoring::all_or_nothing && group.passed < group.total) return 0;
    return group.max_score * static_cast<double>(group.passed - unpaid) /
           static_cast<double>(group.total - unpaid);
}

}  // namespace

const CaseResult* Result::first_failure() const {
    const auto found = std::find_if(cases.begin(), cases.end(),
                                    [](const CaseResult& each) { return is_failure(each.verdict); });
    return found == cases.end() ? nullptr : &*found;
}

void score_result(problem::CaseSet& cases, Result& result) {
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

    find_baselines(cases, result);

    double total = 0;
    std::set<std::string> lost;
    for (std::size_t i = 0; i < result.groups.size(); ++i) {
        GroupResult& group = result.groups[i];
        if (group.passed == group.total) group.verdict = Verdict::accepted;
        const bool is_open = meets_requirements(cases.groups()[i], lost);
        if (!is_open || group.verdict != Verdict::accepted) lost.insert(group.name);
        const double earned = is_open ? earned_points(group, cases.groups()[i].scoring) : 0;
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
