#include "diagnosis/trials.hpp"

#include "base/error.hpp"
#include "judging/case_judging.hpp"

namespace judge::diagnosis {
namespace {

constexpr std::size_t parts_of_a_run = 16;
constexpr std::size_t bulk_of_a_run = 2000;
constexpr std::size_t runs_for_a_breakdown = 60;  // a limit that is hit, or a fault of the problem's

}  // namespace

Trials::Trials(problem::Oracle& oracle, const toolchain::Program& program, Budget budget)
    : oracle_(oracle),
      program_(program),
      runs_(budget.runs),
      deadline_(std::chrono::steady_clock::now() + budget.time) {}

std::size_t Trials::runs_spent() const {
    return spent_ / parts_of_a_run;
}

std::size_t Trials::runs_left() const {
    if (std::chrono::steady_clock::now() > deadline_) return 0;
    return runs_ - std::min(runs_, runs_spent());
}

bool Trials::gets(Verdict verdict, const value::Value& input) {
    if (is_spent()) return false;
    const std::size_t weight = 1 + input.bulk() / bulk_of_a_run;
    try {
        charge(weight);
        if (oracle_.find_violation(input)) return false;
        charge(weight * (parts_of_a_run - 1));
        const problem::Problem& problem = oracle_.problem();
        const toolchain::Execution execution =
            program_.run(input, weight == 1 ? limits_for_small_inputs(problem) : problem.limits);
        if (execution.ending <= toolchain::Ending::time_limit) {
            charge(runs_for_a_breakdown * parts_of_a_run);
            return false;
        }
        const bool crashed = execution.ending == toolchain::Ending::crashed;
        if (crashed != (verdict == Verdict::runtime_error)) return false;
        // Also after a crash: an input that the reference cannot answer proves nothing.
        const value::Value expected = oracle_.answer(input);
        return !execution.answer || oracle_.check(input, expected, *execution.answer).has_value();
    } catch (const Error&) {
        charge(runs_for_a_breakdown * parts_of_a_run);
        return false;
    }
}

toolchain::CaseLimits limits_for_small_inputs(const problem::Problem& problem) {
    toolchain::CaseLimits limits = problem.limits;
    limits.time = std::min(limits.time, std::chrono::milliseconds(300));
    limits.scales_time = true;
    return limits;
}

CaseResult judge_input(problem::Oracle& oracle, const toolchain::Program& program,
                       problem::SharedValue input) {
    problem::Case trial{.name = "input", .input = std::move(input)};
    trial.expected = problem::share(oracle.answer(*trial.input));
    return judge_case(oracle, program, trial, oracle.problem().limits);
}

}  // namespace judge::diagnosis
