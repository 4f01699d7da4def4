#include "base/temp_dir.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <cstdlib>
#include <ctime>
#include <map>
#include <mutex>
#include <set>

#include "base/error.hpp"
#include "base/fd.hpp"

namespace judge {
namespace {

constexpr std::string_view temp_prefix = "judge-temporary.";

struct LivingTempDirs {
    std::mutex mutex;
    std::map<fs::path, Fd> locks;  // held to show other judges that the folder is in use
    std::set<fs::path> swept_parents;
};

LivingTempDirs& living_temp_dirs() {
    static auto* const living = new LivingTempDirs;  // outlives every static TempDir
    return *living;
}

Fd lock_folder(const fs::path& path) {
    Fd folder(::open(path.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
    if (folder && ::flock(folder.get(), LOCK_EX | LOCK_NB) != 0) folder.reset();
    return folder;
}

/// Removes the temporary folders that killed judges have left. A young one may not be locked yet.
void sweep_abandoned(const fs::path& parent) {
    constexpr std::time_t least_age_seconds = 60;
    for (const fs::path& path : sorted_entries(parent)) {
        const std::string name = path.filename().string();
        struct stat status {};
        if (name.size() != temp_prefix.size() + 6 || !name.starts_with(temp_prefix) ||
            ::lstat(path.c_str(), &status) != 0)
            continue;
        if (status.st_uid != ::geteuid() || std::time(nullptr) - status.st_mtime < least_age_seconds)
            continue;
        if (const Fd lock = lock_folder(path)) remove_tree(path);
    }
}

}  // namespace

fs::path system_temp_folder() {
    std::error_code error;
    const fs::path folder = fs::canonical(fs::temp_directory_path(error), error);
    return error ? "/tmp" : folder;
}

TempDir::TempDir() : TempDir(system_temp_folder()) {}

TempDir::TempDir(const fs::path& parent) {
    std::string name = (parent / temp_prefix).string() + "XXXXXX";
    const std::lock_guard lock(living_temp_dirs().mutex);
    if (living_temp_dirs().swept_parents.insert(parent).second) sweep_abandoned(parent);
    if (::mkdtemp(name.data()) == nullptr) throw_errno("create a temporary folder in " + parent.string());
    path_ = name;
    living_temp_dirs().locks.emplace(path_, lock_folder(path_));
}

TempDir::TempDir(TempDir&& other) noexcept : path_(std::exchange(other.path_, {})) {}

TempDir& TempDir::operator=(TempDir&& other) noexcept {
    path_.swap(other.path_);
    return *this;
}

TempDir::~TempDir() {
    if (path_.empty()) return;
    remove_tree(path_);
    const std::lock_guard lock(living_temp_dirs().mutex);
    living_temp_dirs().locks.erase(path_);
}

void remove_all_temp_dirs() noexcept {
    living_temp_dirs().mutex.lock();  // kept, so that no thread makes another
    for (const auto& living : living_temp_dirs().locks) remove_tree(living.first);
}

}  // namespace judge
