#pragma once

#include <optional>

#include "problem/oracle.hpp"
#include "toolchain/running/program.hpp"

namespace judge::judging {

/// One run of a program against the validator of an interactive problem.
struct Interaction {
    toolchain::Execution execution;  // it has no answer; its output is the transcript
    std::optional<problem::Rejection> rejection;
};

/// A validator that rejects before the program has ended decides, whatever the program does next. Otherwise a
/// limit or a crash of the program comes before the validator's ruling. Throws JudgeError.
Interaction interact(problem::Oracle& oracle, const toolchain::Program& program,
                     const problem::Case& complete, const toolchain::CaseLimits& limits,
                     sandbox::Scheduling scheduling);

}  // namespace judge::judging
