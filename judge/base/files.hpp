#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

namespace fs = std::filesystem;

/// A file's bytes. Throws InputError if it cannot be read or holds more than `limit` bytes.
std::string read_file(const fs::path& path, std::size_t limit);

/// Writes all of `bytes` to a descriptor. False, with `errno` set, on failure.
bool write_all(int fd, std::string_view bytes);

/// Replaces the file in one step, so that it is never seen half written. Creates missing folders.
/// Throws InputError if the place cannot be written.
void write_file(const fs::path& path, std::string_view bytes);

/// Like write_file, but throws InputError rather than replace a file that exists.
void write_new_file(const fs::path& path, std::string_view bytes);

/// A folder's entries in name order; none if it does not exist.
std::vector<fs::path> sorted_entries(const fs::path& folder);

/// Removes a tree, whatever the modes inside it. Follows no links, and never throws.
void remove_tree(const fs::path& path) noexcept;

/// A private folder, removed with all that it holds.
class TempDir {
public:
    /// In the system's temporary folder.
    TempDir();
    explicit TempDir(const fs::path& parent);
    TempDir(TempDir&& other) noexcept;
    TempDir& operator=(TempDir&& other) noexcept;
    ~TempDir();

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

/// Removes the folder of every living TempDir: for a process that is about to die of a signal.
void remove_all_temp_dirs() noexcept;

}  // namespace judge
