#pragma once

// Checks that a service makes before it starts, so that no file of the user's is lost and no work is wasted.

#include <filesystem>

namespace judge::service {

/// Throws InputError if a file is there that is not an earlier JUnit report.
void require_junit_place(const std::filesystem::path& path);

}  // namespace judge::service
