#pragma once

// Finding, measuring and ending processes, through /proc. The caller is a subreaper or the first process of
// its namespace, so whatever a program starts stays among its descendants.

#include <sys/resource.h>
#include <sys/types.h>

#include <chrono>
#include <vector>

#include "base/fd.hpp"

namespace judge::sandbox::worker {

/// Of ended processes, with the children that they waited for.
struct FinalUsage {
    std::chrono::microseconds cpu{};
    std::size_t peak_memory = 0;

    void add(const rusage& usage);
};

/// Of living processes.
struct Usage {
    std::chrono::microseconds cpu{};
    std::size_t memory = 0;
    std::size_t stack = 0;
    std::size_t tasks = 0;
};

/// The caller's descendants, parents first, without the child `spared`. It stops soon after `max_tasks`.
std::vector<pid_t> descendants(pid_t spared);

Usage measure(const std::vector<pid_t>& processes);

/// Whether a thread of theirs is running, or waiting for a core or a disk.
bool any_is_busy(const std::vector<pid_t>& processes);

/// Whether a signal has stopped the process whose /proc/PID/stat this is.
bool is_stopped(const Fd& stat_file);

/// Kills and reaps all descendants but the child `spared`. Most are expected in the process group `group`.
void end_descendants(pid_t group, pid_t spared, FinalUsage& usage);

}  // namespace judge::sandbox::worker
