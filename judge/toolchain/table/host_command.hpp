#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace judge::toolchain {

/// Runs one of the user's own tools outside the sandbox, with their environment, in the root folder. Never
/// for anything that a submission has a say in. Returns its stdout and stderr; may throw JudgeError.
std::string run_on_host(const std::filesystem::path& program, const std::vector<std::string>& arguments);

}  // namespace judge::toolchain
