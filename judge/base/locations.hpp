#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace judge {

/// A file or folder installed with the program, such as "kit" or "languages/cpp/harness.hpp".
std::filesystem::path shared_path(std::string_view name);

/// The text of such a file. Throws JudgeError if it is missing.
std::string read_shared_file(std::string_view name);

/// One of the judge's own helper programs.
std::filesystem::path helper_program_path(std::string_view name);

// The user's folders for this program, by the XDG rules. They may not exist yet.
std::filesystem::path cache_folder();
std::filesystem::path state_folder();
std::filesystem::path config_folder();

std::string_view version();

/// Differs between any two builds of the program; part of every cache key.
const std::string& build_stamp();

}  // namespace judge
