#pragma once

#include <filesystem>
#include <vector>

#include "classroom/results/record.hpp"

namespace judge::classroom {

/// The source files in a folder or an archive, each named by its path. Throws InputError if there are none,
/// or too many.
std::vector<ProgramFile> read_known_sources(const std::filesystem::path& path);

}  // namespace judge::classroom
