#pragma once

#include <sys/stat.h>
#include <sys/types.h>

#include <string>
#include <vector>

#include "base/fd.hpp"

namespace judge::sandbox::worker {

/// A private folder on the machine's disk, removed with whatever a program left in it.
class DiskFolder {
public:
    explicit DiskFolder(const std::string& parent);
    DiskFolder(const DiskFolder&) = delete;
    DiskFolder& operator=(const DiskFolder&) = delete;
    ~DiskFolder();

    const std::string& path() const { return path_; }

private:
    std::string path_;
};

/// The folder that programs work in.
class WorkingFolder {
public:
    enum class Kind { scratch, kept };

    WorkingFolder(std::string path, Kind kind);

    const std::string& path() const { return path_; }

    /// Whether it is a scratch folder that no program has changed, and so can serve another.
    bool is_pristine() const;

    /// Counts also the deleted files that `processes` hold open. What cannot be measured is too much.
    bool holds_more_than(std::size_t limit, const std::vector<pid_t>& processes) const;

private:
    std::string path_;
    Kind kind_;
    Fd folder_;
    struct stat at_first_ {};
};

}  // namespace judge::sandbox::worker
