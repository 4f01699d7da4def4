#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "judging/result.hpp"
#include "problem/oracle.hpp"
#include "problem/solutions.hpp"

namespace judge::service {

struct SolutionOutcome {
    problem::Solution solution;
    judging::Result result;
    bool as_declared = false;
};

/// The best that a program does by giving one answer to every input.
struct ConstantOutcome {
    std::string answer;  // as JSON, shortened and safe to print
    judging::Result result;
};

struct Verification {
    std::string problem;
    std::size_t case_count = 0;
    std::vector<SolutionOutcome> solutions;
    std::optional<ConstantOutcome> constant;
    double reference_time_share = 0;  // of the time limit, on its slowest case; 0 if it was not timed
    std::vector<std::string> faults;
    std::vector<std::string> notes;  // worth knowing, but no fault
};

/// Holds a problem's cases, answers, solutions and statement against each other. `on_progress` counts
/// solutions. Throws JudgeError when a solution cannot be judged at all.
Verification verify_problem(problem::Oracle& oracle, std::size_t jobs,
                            const std::function<void(std::size_t done, std::size_t total)>& on_progress);

}  // namespace judge::service
