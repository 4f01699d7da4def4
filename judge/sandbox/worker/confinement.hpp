#pragma once

// The last steps before a program's own code runs. They are taken in a child that shares the worker's memory,
// or in a child of a fork server, so they allocate nothing and throw nothing.

#include <linux/filter.h>
#include <sys/resource.h>
#include <sys/types.h>

#include <cstddef>

namespace judge::sandbox::worker {

struct Confinement {
    struct Limit {
        int resource;
        rlimit value;
    };
    static constexpr std::size_t max_limits = 8;
    static constexpr std::size_t max_instructions = 256;

    Limit limits[max_limits];
    std::size_t limit_count;
    sock_filter filter[max_instructions];
    std::size_t instruction_count;
    bool answers_on_descriptor_3;
};

/// All are above `fork_server_socket`, and are closed on exec.
struct ProgramDescriptors {
    int input;
    int answer;
    int log;
    int ruleset;  // of Landlock, or -1
};

/// How a start went.
struct Start {
    pid_t pid;
    int error;             // an `errno`, or 0
    char failed_step[48];  // completes "cannot ..."
};

/// A fork server reads a Confinement from this for each run. It comes with a pipe for the Start, and then
/// the ProgramDescriptors. The server says that it is ready with one byte.
inline constexpr int fork_server_socket = 4;

/// Confines the calling process for good.
Start confine(Confinement& confinement, const ProgramDescriptors& descriptors);

/// A Start that failed with the present `errno`.
Start failed_start(const char* step);

/// The result of seccomp(2).
int install_filter(const void* instructions, std::size_t count, unsigned flags);

}  // namespace judge::sandbox::worker
