#pragma once

#include <cstddef>

namespace judge {

inline constexpr std::size_t kib = 1024;
inline constexpr std::size_t mib = 1024 * kib;

// Stated limits on users' files, well above real use. docs/formats.md lists them.
inline constexpr std::size_t max_source_bytes = 4 * mib;  // all files of one submission together
inline constexpr std::size_t max_source_files = 200;
inline constexpr std::size_t max_case_file_bytes = 256 * mib;
inline constexpr std::size_t max_problem_file_bytes = 16 * mib;
inline constexpr std::size_t max_json_depth = 200;

}  // namespace judge
