#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace judge::cli {

/// A `judge` command for the user to paste into a shell, with the --kit that was given. It is never run.
std::string suggested_command(const Arguments& arguments, std::vector<std::string> words);

}  // namespace judge::cli
