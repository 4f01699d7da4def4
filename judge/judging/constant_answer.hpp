#pragma once

#include <optional>

#include "judging/result.hpp"
#include "problem/case_set.hpp"

namespace judge::judging {

/// An answer, and the result of a program that gives it whatever the input.
struct ConstantAnswer {
    problem::SharedValue answer;
    Result result;
};

/// The constant that scores most, among the empty or zero answer and the most common expected ones. No
/// program is run. Nothing for an interactive problem. Throws JudgeError if the jury or a validator fails.
std::optional<ConstantAnswer> best_constant_answer(problem::CaseSet& cases, std::size_t jobs);

}  // namespace judge::judging
