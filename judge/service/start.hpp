#pragma once

#include <optional>
#include <string>

#include "problem/problem.hpp"
#include "toolchain/sources/source.hpp"

namespace judge::service {

struct StartRequest {
    std::optional<std::string> language;    // without it, that of `file_name`, or else C++
    std::optional<toolchain::Style> style;  // without it, function style where that is possible
    std::optional<std::string> file_name;   // without it, the problem's id
};

struct Starter {
    toolchain::SourceFile file;
    std::string language;
    toolchain::Style style = toolchain::Style::program;
};

/// The file that a learner begins from. It writes nothing. Throws InputError.
Starter start(const problem::Problem& problem, const StartRequest& request);

}  // namespace judge::service
