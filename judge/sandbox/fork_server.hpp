#pragma once

// A fork server saves an interpreter's start: a trusted stub starts once, and each run is a fresh copy of it.
//
// A Command asks for it with `Startup::fork_server`. Its program is then started with the variable
// JUDGE_FORK_SERVER, which holds the path of a shared library. The stub loads what all runs need, and calls
// the library's `void judge_serve_forks(void)`. That call returns once for each run, in a new process that
// has the run's descriptors, limits and isolation, and cannot reach the stub. In Python:
//
//     library = os.environ.pop("JUDGE_FORK_SERVER", None)
//     if library:
//         import ctypes
//         ctypes.PyDLL(library).judge_serve_forks()
//     load_and_run_the_submission()
//
// The stub's side of the contract:
// - Before the call it runs none of the user's code, since it is less confined than a run. That includes a
//   file of the user's that is named like a module. If it cannot make the call, it exits.
// - Before the call it starts no thread, reads no input, and leaves no output in a buffer.
// - Without the variable it goes straight on. The sandbox starts it in this way for each run if it exited
//   without making the call, and for `Sandbox::start`.
//
// A stub serves the runs of equal Commands. Its own start is not part of a run's time. What it drew at random
// is the same in every run, so a generator that it has loaded must be seeded again after the call.

namespace judge::sandbox {

inline constexpr char fork_server_variable[] = "JUDGE_FORK_SERVER";

}  // namespace judge::sandbox
