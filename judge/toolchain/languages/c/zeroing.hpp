#pragma once

// Local variables start as zero, so that a program which reads one too early does the same on every run.
// Clearing a large array on each call could make a right program too slow, so those are left alone.

#include <string_view>

#include "toolchain/languages/family.hpp"

namespace judge::toolchain {

/// They also make GCC warn of each large array. A compiler that cannot do both gets none of them.
const Words& zeroing_flags();

/// The options of those warnings, which are not for the user.
const Words& zeroing_warnings();

enum class LargeArrays { none, marked, not_found };

/// Marks the large local arrays that `log` names in the plan's files, so that they are not cleared.
LargeArrays mark_large_arrays(Plan& plan, std::string_view log);

}  // namespace judge::toolchain
