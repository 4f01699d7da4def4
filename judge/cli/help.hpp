#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace judge::cli {

/// "judge run PROBLEM FILE [options]".
std::string usage_line(const Command& command);

/// "-o, --output FILE".
std::string parameter_synopsis(const Parameter& parameter);

std::string command_help(const Command& command);
std::string general_help(const std::vector<Command>& commands);

}  // namespace judge::cli
