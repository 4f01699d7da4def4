#pragma once

// What the judge does after a run, which a confined worker cannot.

#include "sandbox/command.hpp"

namespace judge::sandbox {

/// Looks for the machine's part in a crash. Global arrays that were too large to load are an excess of
/// memory. A failure that the machine's hard limits caused is a JudgeError.
void examine_crash(const Command& command, Outcome& outcome);

/// Makes the programs in a work folder executable, since a linker in the sandbox cannot change a mode.
void mark_executables(const std::filesystem::path& work_folder);

}  // namespace judge::sandbox
