#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/fd.hpp"

namespace judge::cli {

/// Notices when files are saved, in whatever way: in place, by renaming, or by deleting and writing anew.
///
/// It compares the files' identities and times. inotify only wakes it early, so it also works where there are
/// no events, as on a Windows drive under WSL.
class Watcher {
public:
    using NameFilter = std::function<bool(const std::string&)>;

    /// In a folder, only the files whose names pass `matters` count.
    Watcher(std::vector<std::filesystem::path> paths, NameFilter matters);

    /// Returns once all the paths exist, have settled, and differ from what they were at the last return.
    void wait_for_save();

    /// It changes with every save that counts. Nothing while a path is missing.
    std::optional<std::string> current_stamp();

private:
    void add_stamps_of_folder(const std::filesystem::path& folder, std::string& stamp);
    void listen_to(const std::filesystem::path& folder);

    std::vector<std::filesystem::path> paths_;
    NameFilter matters_;
    Fd events_;
    std::optional<std::string> stamp_;
};

}  // namespace judge::cli
