#pragma once

#include <chrono>
#include <optional>

#include "diagnosis/judging_names.hpp"
#include "judging/result.hpp"
#include "problem/oracle.hpp"

namespace judge::diagnosis {

/// What a search may spend.
struct Budget {
    /// A run on a large input, or one that is stopped for its time, counts as several.
    std::size_t runs = 600;
    /// The search also stops after this time. Only a search that ends sooner is repeatable.
    std::chrono::milliseconds time{4000};
};

/// Runs one program on inputs of the judge's own making, against the reference, within a budget.
class Trials {
public:
    Trials(problem::Oracle& oracle, const toolchain::Program& program, Budget budget);

    problem::Oracle& oracle() const { return oracle_; }
    const toolchain::Program& program() const { return program_; }
    std::size_t runs_spent() const;
    std::size_t runs_left() const;
    bool is_spent() const { return runs_left() == 0; }

    /// Whether the input is valid and the program gets this verdict on it. False once the budget is spent,
    /// and where the reference or the jury fails on it.
    bool gets(Verdict verdict, const value::Value& input);

private:
    void charge(std::size_t sixteenths) { spent_ += sixteenths; }

    problem::Oracle& oracle_;
    const toolchain::Program& program_;
    std::size_t runs_;
    std::chrono::steady_clock::time_point deadline_;
    std::size_t spent_ = 0;  // in sixteenths of a run, which is what an invalid input costs
};

/// With less time, since a program that is still running on a small input by then will not end.
toolchain::CaseLimits limits_for_small_inputs(const problem::Problem& problem);

/// Judges a valid input as a case, against the reference's answer. Throws JudgeError.
CaseResult judge_input(problem::Oracle& oracle, const toolchain::Program& program,
                       problem::SharedValue input);

}  // namespace judge::diagnosis
