#pragma once

#include <cstddef>
#include <functional>

namespace judge {

/// The number of cores that this process may use.
std::size_t available_cores();

/// Calls `task(0)` to `task(count - 1)`, starting them in order on up to `jobs` threads. After an exception
/// no further task starts, and that of the lowest index is thrown again.
void parallel_for(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& task);

}  // namespace judge
