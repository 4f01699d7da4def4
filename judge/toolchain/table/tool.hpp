#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "toolchain/building/cache.hpp"
#include "toolchain/table/language.hpp"

namespace judge::toolchain {

/// A language's real compiler or interpreter, behind any links and version managers.
struct Tool {
    std::filesystem::path program;
    std::filesystem::path prefix;                 // of its installation
    std::vector<std::filesystem::path> readable;  // what it needs beside the system's folders, and no more
    std::vector<std::string> environment;         // what it and its programs need to find their libraries
    std::string identity;                         // changes when it is replaced
};

/// Runs nothing, so cannot tell whether it works.
bool is_on_path(const Language& language);

/// Takes the first on PATH. Throws JudgeError, saying what to install, if there is none.
Tool find_tool(const Language& language, Cache& cache);

}  // namespace judge::toolchain
