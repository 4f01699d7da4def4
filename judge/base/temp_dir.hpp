#pragma once

#include "base/files.hpp"

namespace judge {

fs::path system_temp_folder();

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
