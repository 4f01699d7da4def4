#pragma once

#include <string>
#include <vector>

namespace judge::cli {

/// Runs the command that the words name, reports any error, and returns the exit status.
int dispatch(std::vector<std::string> words);

}  // namespace judge::cli
