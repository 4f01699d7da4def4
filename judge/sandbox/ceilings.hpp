#pragma once

// A machine's hard limits (`ulimit -H`) can leave a program less than its problem promises. A failure that
// they may have caused is a JudgeError, so it is neither charged to the program nor cached.

#include "sandbox/command.hpp"

namespace judge::sandbox {

/// Throws if the stack could not grow to `wanted` bytes.
void require_stack(const Ceilings& ceilings, std::size_t wanted);

/// Throws if there were too few threads to be had, or less address space than `wanted` bytes.
void require_room(const Ceilings& ceilings, std::size_t wanted);

/// Throws if the run was ended by the machine's limit on processor time or on the size of a file.
void require_own_limits(const Outcome& outcome, const Limits& limits);

}  // namespace judge::sandbox
