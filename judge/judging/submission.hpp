#pragma once

#include <optional>
#include <vector>

#include "problem/case_set.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::judging {

struct Submission {
    toolchain::Source source;
    const toolchain::Language* language = nullptr;
    std::optional<toolchain::Style> style;  // without it, the one that passes the samples
    toolchain::BuildMode mode = toolchain::BuildMode::normal;
};

/// One request for each style that it may be in, function first. Throws InputError for a style that was asked
/// for, and that the language or the problem does not have.
std::vector<toolchain::BuildRequest> build_requests(const problem::Problem& problem,
                                                    const Submission& submission);

struct BuiltSubmission {
    toolchain::Style style = toolchain::Style::program;
    toolchain::Build build;
};

/// Builds it in its style. A file that could be either is tried on the problem's samples, or without those on
/// the first few of `cases`. Throws JudgeError.
BuiltSubmission build_submission(problem::CaseSet& cases, const Submission& submission);

}  // namespace judge::judging
