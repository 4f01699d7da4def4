#pragma once

#include "sandbox/protocol.hpp"
#include "sandbox/worker/allocations.hpp"
#include "sandbox/worker/launcher.hpp"
#include "sandbox/worker/scratch.hpp"

namespace judge::sandbox::worker {

/// What a worker sets up once, for all its runs.
struct Workplace {
    Isolation isolation;
    WorkingFolder folder;
    Launcher launcher;
    AllocationWatch allocations;
    Fd child_signals;  // a signalfd for SIGCHLD
    Fd answers;
    Fd judge_state;  // its /proc/PID/stat
};

/// Runs a program under its limits, until nothing is left of it. `descriptors` came with the request.
Report run_program(Workplace& workplace, const Request& request, std::vector<Fd> descriptors);

}  // namespace judge::sandbox::worker
