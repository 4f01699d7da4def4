#pragma once

#include <sys/resource.h>

// What the worker gives up, so that every program inherits the loss.

#include "sandbox/protocol.hpp"

namespace judge::sandbox::worker {

rlim_t hard_limit(int resource);
Ceilings machine_ceilings();

/// Resource limits and memory settings that are the same for all programs, at every level.
void set_common_limits(Pages pages);

/// Drops all capabilities. Root keeps the right to pass through other users' folders if the view needs that.
void drop_capabilities(const View& view);

}  // namespace judge::sandbox::worker
