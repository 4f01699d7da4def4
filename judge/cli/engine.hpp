#pragma once

#include <vector>

#include "cli/command.hpp"
#include "sandbox/sandbox.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::cli {

/// `own`, followed by --kit and the options that an Engine reads.
std::vector<Parameter> with_engine_options(std::vector<Parameter> own);

/// What a command needs to build and run programs. Warns when they will not be isolated.
struct Engine {
    explicit Engine(const Arguments& arguments);

    std::size_t jobs;
    sandbox::Sandbox sandbox;
    toolchain::Toolchain toolchain;
};

}  // namespace judge::cli
