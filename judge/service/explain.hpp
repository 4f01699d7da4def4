#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problem/problem.hpp"
#include "service/engine.hpp"

namespace judge::service {

struct ExplainRequest {
    Settings settings;
    std::string problem;
    // Without either of these two, the input is that of the first sample.
    std::optional<std::string> input;  // as JSON
    std::vector<std::string> words;    // as read_input_words takes them
    std::string format = "text";       // or "svg" or "mermaid"
    int width = 80;
};

struct Explanation {
    problem::Problem problem;
    problem::Case shown;  // with its input and its answer
    std::string text;     // the jury's; empty if it explains nothing
};

Explanation explain(const ExplainRequest& request, Events& events, const std::stop_token& stop);

}  // namespace judge::service
