#pragma once

#include <filesystem>
#include <vector>

#include "sandbox/protocol.hpp"

namespace judge::sandbox {

/// Follows the links in the paths given and in the system's (tables/system-paths.txt). A folder that holds
/// one of `hidden` is replaced by its other entries. A whole prefix such as /usr stands for the system's
/// paths alone.
View make_view(const std::vector<std::filesystem::path>& readable,
               const std::optional<std::filesystem::path>& work_folder,
               const std::vector<std::filesystem::path>& hidden);

}  // namespace judge::sandbox
