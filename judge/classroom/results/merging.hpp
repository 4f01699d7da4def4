#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "classroom/results/class_results.hpp"

namespace judge::classroom {

/// The results that a single run would have had, from the folders of its shards. Throws InputError that names
/// the shards which are missing, repeated, unfinished or from another run.
std::unique_ptr<ClassResults> merge_shards(const std::vector<std::filesystem::path>& folders);

}  // namespace judge::classroom
