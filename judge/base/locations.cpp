#include "base/locations.hpp"

#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"

namespace judge {
namespace {

const fs::path& install_prefix() {
    static const fs::path prefix = fs::read_symlink("/proc/self/exe").parent_path().parent_path();
    return prefix;
}

fs::path user_folder(const char* variable, const char* below_home) {
    const char* chosen = std::getenv(variable);
    if (chosen != nullptr && *chosen != '\0') return fs::absolute(chosen) / "judge";
    const char* home = std::getenv("HOME");
    if (home == nullptr || *home == '\0') {
        const passwd* user = ::getpwuid(::getuid());
        home = user != nullptr ? user->pw_dir : "/nonexistent";
    }
    return fs::absolute(home) / below_home / "judge";
}

}  // namespace

fs::path shared_path(std::string_view name) {
    const fs::path path = install_prefix() / "share/judge" / name;
    std::error_code error;
    const fs::path real = fs::weakly_canonical(path, error);
    return error ? path : real;
}

std::string read_shared_file(std::string_view name) {
    try {
        return read_file(shared_path(name), max_problem_file_bytes);
    } catch (const InputError& error) {
        throw JudgeError("the judge is not installed whole: {}", error.what());
    }
}

fs::path helper_program_path(std::string_view name) {
    return install_prefix() / "libexec/judge" / name;
}

fs::path cache_folder() {
    return user_folder("XDG_CACHE_HOME", ".cache");
}

fs::path state_folder() {
    return user_folder("XDG_STATE_HOME", ".local/state");
}

fs::path config_folder() {
    return user_folder("XDG_CONFIG_HOME", ".config");
}

std::string_view version() {
    return JUDGE_VERSION;
}

const std::string& build_stamp() {
    static const std::string stamp = [] {
        struct stat status {};
        if (::stat("/proc/self/exe", &status) != 0) throw_errno("find the judge's own program");
        return fmt::format("{} {} {}", version(), status.st_size, status.st_mtim.tv_sec);
    }();
    return stamp;
}

}  // namespace judge
