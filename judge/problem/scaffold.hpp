#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "problem/problem.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::problem {

/// Adds a small working problem to the kit, and returns its files. On any error the kit is left as it was.
std::vector<std::filesystem::path> create_problem(const Kit& kit, const std::string& id,
                                                  toolchain::Toolchain& toolchain, std::size_t jobs);

}  // namespace judge::problem
