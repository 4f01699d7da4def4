#include "sandbox/worker/scratch.hpp"

#include <fcntl.h>

#include <cerrno>
#include <cstdlib>
#include <set>

#include "base/limits.hpp"
#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

constexpr std::size_t cost_of_an_entry = 4 * kib;
constexpr int max_folder_depth = 64;

std::size_t bytes_on_disk(const struct stat& status) {
    return static_cast<std::size_t>(status.st_blocks) * 512 + cost_of_an_entry;
}

/// Takes the folder's contents from `room`. False if they do not fit.
bool fits(const Fd& folder, std::size_t& room, int depth) {
    if (!folder) return errno != EACCES;  // otherwise it has just been removed
    if (depth > max_folder_depth) return false;
    for (const std::string& name : list_names(folder, room / cost_of_an_entry + 1)) {
        struct stat status {};
        if (::fstatat(folder.get(), name.c_str(), &status, AT_SYMLINK_NOFOLLOW) != 0) {
            if (errno == EACCES) return false;
            continue;
        }
        if (bytes_on_disk(status) > room) return false;
        room -= bytes_on_disk(status);
        if (S_ISDIR(status.st_mode) && !fits(open_folder(folder.get(), name), room, depth + 1)) return false;
    }
    return true;
}

std::size_t deleted_bytes(const std::vector<pid_t>& processes, dev_t device) {
    std::set<ino_t> counted;
    std::size_t bytes = 0;
    for (const pid_t pid : processes) {
        const Fd open_files = open_folder(AT_FDCWD, "/proc/" + std::to_string(pid) + "/fd");
        for (const std::string& name : list_names(open_files)) {
            struct stat status {};
            if (::fstatat(open_files.get(), name.c_str(), &status, 0) == 0 && status.st_nlink == 0 &&
                status.st_dev == device && counted.insert(status.st_ino).second) {
                bytes += bytes_on_disk(status);
            }
        }
    }
    return bytes;
}

/// Holds one descriptor and builds no path, so no depth is too great. Nothing else may be changing the tree.
void empty_folder(Fd folder) {
    std::vector<std::vector<std::string>> pending{list_names(folder)};
    while (folder && (pending.size() > 1 || !pending.back().empty())) {
        if (pending.back().empty()) {
            pending.pop_back();
            folder = open_folder(folder.get(), "..");
            ::unlinkat(folder.get(), pending.back().back().c_str(), AT_REMOVEDIR);
        } else if (const char* name = pending.back().back().c_str();
                   ::unlinkat(folder.get(), name, 0) != 0 && errno == EISDIR) {
            ::fchmodat(folder.get(), name, 0700, 0);
            if (Fd inner = open_folder(folder.get(), name)) {
                folder = std::move(inner);
                pending.push_back(list_names(folder));
                continue;
            }
        }
        pending.back().pop_back();
    }
}

bool same_time(const timespec& a, const timespec& b) {
    return a.tv_sec == b.tv_sec && a.tv_nsec == b.tv_nsec;
}

}  // namespace

DiskFolder::DiskFolder(const std::string& parent) : path_(parent + "/judge-scratch-XXXXXX") {
    if (::mkdtemp(path_.data()) == nullptr) fail("create a scratch folder in", parent);
}

DiskFolder::~DiskFolder() {
    if (::rmdir(path_.c_str()) == 0 || errno == ENOTDIR) return;
    ::chmod(path_.c_str(), 0700);
    empty_folder(open_folder(AT_FDCWD, path_));
    ::rmdir(path_.c_str());
}

WorkingFolder::WorkingFolder(std::string path, Kind kind)
    : path_(std::move(path)), kind_(kind), folder_(open_folder(AT_FDCWD, path_)) {
    if (!folder_) fail("open", path_);
    must(::fchdir(folder_.get()), "enter", path_);
    if (kind_ == Kind::scratch) {
        // With an old date, a change shows however coarse the file system's clock is.
        constexpr timespec long_ago[] = {{1'000'000'000, 0}, {1'000'000'000, 0}};
        if (::futimens(folder_.get(), long_ago) != 0) kind_ = Kind::kept;
    }
    must(::fstat(folder_.get(), &at_first_), "look at", path_);
}

bool WorkingFolder::is_pristine() const {
    struct stat now {};
    return kind_ == Kind::scratch && ::fstat(folder_.get(), &now) == 0 && now.st_nlink > 0 &&
           now.st_mode == at_first_.st_mode && same_time(now.st_mtim, at_first_.st_mtim) &&
           same_time(now.st_ctim, at_first_.st_ctim);
}

bool WorkingFolder::holds_more_than(std::size_t limit, const std::vector<pid_t>& processes) const {
    const std::size_t deleted = deleted_bytes(processes, at_first_.st_dev);
    if (deleted > limit) return true;
    std::size_t room = limit - deleted;
    return !is_pristine() && !fits(open_folder(folder_.get(), "."), room, 0);
}

}  // namespace judge::sandbox::worker
