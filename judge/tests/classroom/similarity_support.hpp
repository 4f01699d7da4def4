#pragma once

#include <fmt/core.h>

#include "base/random.hpp"
#include "classroom/similarity/similarity.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::classroom {

using Programs = std::vector<ComparedProgram>;

/// Ten lines of Python that are like no others.
inline std::string random_function(Random& random) {
    const auto name = [&] { return random.pick(std::vector{"alpha", "beta", "gamma", "delta"}); };
    const auto mark = [&] { return random.pick(std::vector{"+", "-", "*", "%", "^", "|", "&", "<"}); };
    std::string text = "def step(alpha, beta):\n";
    for (int line = 0; line < 9; ++line) {
        for (const char* piece :
             {"    ", name(), " = ", name(), mark(), name(), mark(), name(), mark(), name(), "\n"})
            text += piece;
    }
    return text;
}

inline ComparedProgram python_program(std::size_t number, const std::string& text) {
    return {fmt::format("student-{:03}", number), &toolchain::python_family().syntax(), {{"main.py", text}}};
}

inline Programs honest_class(std::size_t size, Random& random, const std::string& handed_out = "") {
    Programs programs;
    while (programs.size() < size)
        programs.push_back(python_program(programs.size(), handed_out + random_function(random)));
    return programs;
}

inline std::string pairs_text(const Programs& programs, const Programs& starters = {},
                              const SimilarityOptions& options = {}) {
    std::string text;
    for (const SimilarPair& pair : find_similarities(programs, starters, options).pairs)
        text += fmt::format("{} {} {:.2f}\n", programs[pair.left].key, programs[pair.right].key, pair.score);
    return text;
}

inline std::string groups_text(const Programs& programs) {
    std::string text;
    for (const SimilarGroup& group : find_similarities(programs, {}).groups) {
        for (const std::size_t member : group.members) text += programs[member].key + ' ';
        text += fmt::format("{:.2f}\n", group.score);
    }
    return text;
}

}  // namespace judge::classroom
