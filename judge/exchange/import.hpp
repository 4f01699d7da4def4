#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "problem/problem.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::exchange {

struct Imported {
    problem::Problem problem;
    std::size_t case_count = 0;
    std::size_t solution_count = 0;  // without the reference, which is a copy of one
    std::vector<std::string> notes;  // what was skipped or decided; not yet safe to print
};

/// Adds a Kattis problem package, or a folder of .in files with their answers, to the kit as a raw problem.
/// Either may be in an archive. Without `id`, it is named after its folder. Throws InputError, naming the
/// file, for what is faulty or not supported; the kit is then left as it was.
Imported import_problem(const std::filesystem::path& path, const std::optional<std::string>& id,
                        const problem::Kit& kit, toolchain::Toolchain& toolchain, std::size_t jobs);

}  // namespace judge::exchange
