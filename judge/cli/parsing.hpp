#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"

namespace judge::cli {

/// Reads the words after the command's name. Nothing if they ask for help. Throws InputError.
std::optional<Arguments> parse_arguments(const Command& command, std::vector<std::string> words);

}  // namespace judge::cli
