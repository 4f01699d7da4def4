#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>
#include "base/fd.hpp"

namespace judge {

namespace fs = std::filesystem;

/// A file's bytes. Throws InputError if it cannot be read or holds more than `limit` bytes.
std::string read_file(const fs::path& path, std::size_t limit);

/// Writes all of `bytes` to a descriptor. False, with `errno` set, on failure.
bool write_all(int fd, std::string_view bytes);

/// The two ends of a new pipe.
std::pair<Fd, Fd> reader_and_writer();

/// Replaces the file in one step, so that it is never seen half written. Creates missing folders.
/// Throws InputError if the place cannot be written.
void write_file(const fs::path& path, std::string_view bytes);

/// Like write_file, but throws InputError rather than replace a file that exists.
void write_new_file(const fs::path& path, std::string_view bytes);

/// A folder's entries in name order; none if it does not exist.
std::vector<fs::path> sorted_entries(const fs::path& folder);

/// Those that match a shell pattern, taken from `folder` unless it is absolute.
std::vector<fs::path> matching_paths(const fs::path& folder, const std::string& pattern);

/// Changes when the file is changed or replaced.
std::string file_stamp(const fs::path& path);

/// Removes a tree, whatever the modes inside it. Follows no links, and never throws.
void remove_tree(const fs::path& path) noexcept;

}  // namespace judge
