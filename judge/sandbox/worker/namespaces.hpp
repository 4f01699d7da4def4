#pragma once

#include <sys/types.h>

#include "sandbox/protocol.hpp"

namespace judge::sandbox::worker {

/// Where a program finds its scratch folder. Not /tmp, which may hold files that it is to read.
inline constexpr char mounted_scratch[] = "/judge-scratch";

/// Like fork(2), but the child is the first process of new namespaces.
pid_t fork_into_namespaces();

/// Leaves the calling process with a read-only root that holds the view and nothing else.
void enter_view(const View& view, std::size_t scratch);

}  // namespace judge::sandbox::worker
