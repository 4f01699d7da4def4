#include "judging/submission.hpp"

#include <algorithm>
#include <tuple>

#include "base/error.hpp"
#include "judging/case_judging.hpp"
#include "problem/included_files.hpp"
#include "toolchain/table/style_rules.hpp"

namespace judge::judging {
namespace {

using toolchain::Style;

constexpr std::size_t tie_breaking_cases = 8;

std::vector<problem::Case> style_trials(problem::CaseSet& cases) {
    problem::CaseSet samples(cases.oracle(), samples_or_first(cases.oracle().problem(), cases.list()));
    std::vector<problem::Case> trials;
    for (std::size_t i = 0; i < samples.size(); ++i) trials.push_back(samples.complete(i));
    return trials;
}

/// How well a build does on the trials. More is better.
struct Showing {
    bool compiles = false;
    std::size_t passed = 0;
    std::size_t answered = 0;  // rightly or not

    auto rank() const { return std::tuple(compiles, passed, answered); }
};

Showing try_build(problem::Oracle& oracle, const toolchain::Build& build,
                  const std::vector<problem::Case>& trials) {
    if (!build.program) return {};
    Showing showing{.compiles = true};
    for (const problem::Case& trial : trials) {
        const CaseResult result = judge_case(oracle, *build.program, trial, oracle.problem().limits);
        if (result.verdict == Verdict::accepted) ++showing.passed;
        if (result.got) ++showing.answered;
    }
    return showing;
}

/// Trial code such as `print(add(int(input()), 2))` can pass the samples by chance. A few more cases show it.
bool function_does_better(problem::CaseSet& cases, const toolchain::Build& function,
                          const toolchain::Build& program) {
    for (std::size_t i = 0; i < std::min(cases.size(), tie_breaking_cases); ++i) {
        const std::vector<problem::Case> trial{cases.complete(i)};
        if (try_build(cases.oracle(), program, trial).passed == 0)
            return try_build(cases.oracle(), function, trial).passed == 1;
    }
    return false;
}

}  // namespace

std::vector<toolchain::BuildRequest> build_requests(const problem::Problem& problem,
                                                    const Submission& submission) {
    const std::vector<Style> styles =
        submission.style
            ? std::vector{*submission.style}
            : toolchain::possible_styles(submission.source, *submission.language, problem.signature);
    std::vector<toolchain::BuildRequest> requests;
    for (const Style style : styles) {
        at_place(problem.id, [&] { require_style(problem.signature, style); });
        require_style(*submission.language, style);
        requests.push_back(
            {submission.source, submission.language, style, problem.signature, submission.mode});
        add_included_sources(problem, requests.back());
    }
    return requests;
}

BuiltSubmission build_submission(problem::CaseSet& cases, const Submission& submission) {
    problem::Oracle& oracle = cases.oracle();
    const std::vector<toolchain::BuildRequest> requests = build_requests(oracle.problem(), submission);
    BuiltSubmission first{requests[0].style,
                          build_for_problem(oracle.problem(), oracle.toolchain(), requests[0])};
    if (requests.size() == 1) return first;

    const std::vector<problem::Case> trials = style_trials(cases);
    const Showing first_showing = try_build(oracle, first.build, trials);
    // A file that reads its input is first of all a program, whose own code may handle cases too.
    const bool prefers_program = first.build.skips_reading;
    if (first_showing.compiles && first_showing.passed == trials.size() && !prefers_program) return first;
    BuiltSubmission second{requests[1].style,
                           build_for_problem(oracle.problem(), oracle.toolchain(), requests[1])};
    const Showing second_showing = try_build(oracle, second.build, trials);
    first.build.may_vary = second.build.may_vary = first.build.may_vary || second.build.may_vary;
    const bool is_tie = second_showing.rank() == first_showing.rank();
    const bool wins_a_tie = is_tie && prefers_program && second_showing.answered > 0 &&
                            !function_does_better(cases, first.build, second.build);
    if (second_showing.rank() < first_showing.rank() || (is_tie && !wins_a_tie)) return first;
    // It may have been meant as a function after all.
    if (second_showing.answered == 0) second.build.log += first.build.log;
    return second;
}

}  // namespace judge::judging
