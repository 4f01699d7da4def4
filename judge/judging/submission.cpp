#include "judging/submission.hpp"

#include <algorithm>
#include <tuple>

#include "base/error.hpp"
#include "judging/case_judging.hpp"
#include "problem/included_files.hpp"
#include "value/text_layout.hpp"

namespace judge::judging {
namespace {

using toolchain::Style;

constexpr std::size_t cases_in_place_of_samples = 3;

std::vector<problem::Case> style_trials(problem::CaseSet& cases) {
    problem::CaseSet samples(cases.examiner(), problem::sample_cases(cases.examiner().problem()));
    problem::CaseSet& source = samples.size() > 0 ? samples : cases;
    const std::size_t count =
        samples.size() > 0 ? samples.size() : std::min(cases.size(), cases_in_place_of_samples);
    std::vector<problem::Case> trials;
    for (std::size_t i = 0; i < count; ++i) trials.push_back(source.complete(i));
    return trials;
}

/// How well a build does on the trials. More is better.
struct Showing {
    bool compiles = false;
    std::size_t passed = 0;
    std::size_t answered = 0;  // rightly or not

    auto rank() const { return std::tuple(compiles, passed, answered); }
};

Showing try_build(problem::Examiner& examiner, const toolchain::Build& build,
                  const std::vector<problem::Case>& trials) {
    if (!build.program) return {};
    Showing showing{.compiles = true};
    for (const problem::Case& trial : trials) {
        const CaseResult result = judge_case(examiner, *build.program, trial, examiner.problem().limits);
        if (result.verdict == Verdict::accepted) ++showing.passed;
        if (result.got) ++showing.answered;
    }
    return showing;
}

void require_style(const problem::Problem& problem, const toolchain::Language& language, Style style) {
    if (style == Style::function && problem.signature.raw) {
        throw InputError("{} is a raw problem, which has program style only", problem.id);
    }
    if (style == Style::function && !language.has_function_style) {
        throw InputError("{} has program style only", language.name);
    }
    if (style == Style::program && !value::has_text_layout(problem.signature)) {
        throw InputError("{} is function style only, since its strings may hold line breaks", problem.id);
    }
}

}  // namespace

std::vector<toolchain::BuildRequest> build_requests(const problem::Problem& problem,
                                                    const Submission& submission) {
    std::vector<Style> styles;
    if (submission.style) {
        styles = {*submission.style};
    } else if (!value::has_text_layout(problem.signature)) {
        styles = {submission.language->has_function_style ? Style::function : Style::program};
    } else {
        styles = toolchain::possible_styles(submission.source, *submission.language, problem.signature);
    }
    std::vector<toolchain::BuildRequest> requests;
    for (const Style style : styles) {
        require_style(problem, *submission.language, style);
        requests.push_back(
            {submission.source, submission.language, style, problem.signature, submission.mode});
        add_included_sources(problem, requests.back());
    }
    return requests;
}

BuiltSubmission build_submission(problem::CaseSet& cases, const Submission& submission) {
    problem::Examiner& examiner = cases.examiner();
    const std::vector<toolchain::BuildRequest> requests = build_requests(examiner.problem(), submission);
    BuiltSubmission first{requests[0].style,
                          build_for_problem(examiner.problem(), examiner.toolchain(), requests[0])};
    if (requests.size() == 1) return first;

    const std::vector<problem::Case> trials = style_trials(cases);
    const Showing first_showing = try_build(examiner, first.build, trials);
    if (first_showing.compiles && first_showing.passed == trials.size()) return first;
    BuiltSubmission second{requests[1].style,
                           build_for_problem(examiner.problem(), examiner.toolchain(), requests[1])};
    const Showing second_showing = try_build(examiner, second.build, trials);
    if (second_showing.rank() <= first_showing.rank()) return first;
    // It may have been meant as a function after all.
    if (second_showing.answered == 0) second.build.log += first.build.log;
    return second;
}

}  // namespace judge::judging
