#pragma once

namespace judge::toolchain {

/// False under JUDGE_SHORTCUTS=off, which turns off precompiled headers, the quicker linker and the fork
/// server, so that tests and benchmarks can compare with and without them.
bool shortcuts_allowed();

}  // namespace judge::toolchain
