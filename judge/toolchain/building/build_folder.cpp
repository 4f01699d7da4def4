#include "toolchain/building/build_folder.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/statvfs.h>
#include <cstdlib>
#include "base/error.hpp"
#include "base/strings.hpp"

namespace judge::toolchain {
namespace {

bool can_run_from(const char* folder) {
    struct statvfs status {};
    return folder != nullptr && *folder == '/' && ::access(folder, W_OK | X_OK) == 0 &&
           ::statvfs(folder, &status) == 0 && (status.f_flag & ST_NOEXEC) == 0;
}

}  // namespace

void place_file(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;  // opening the file reports the cause
    fs::create_directories(path.parent_path(), ignored);
    Fd file(::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, 0755));
    if (!file || !write_all(file.get(), bytes)) throw_errno("write " + path.string());

    // A child that another thread is starting may have inherited the descriptor, and a file that is open for
    // writing cannot be run. The lock lasts until the last copy is closed.
    ::flock(file.get(), LOCK_EX);
    file.reset();
    file.reset(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    ::flock(file.get(), LOCK_SH);
}

TempDir make_build_folder() {
    const char* const choices[] = {std::getenv("TMPDIR"), "/tmp", "/var/tmp", std::getenv("XDG_RUNTIME_DIR"),
                                   "/dev/shm"};
    for (const char* folder : choices) {
        if (can_run_from(folder)) return TempDir(fs::canonical(folder));
    }
    throw JudgeError("no temporary folder can be written to and run from; name one in TMPDIR");
}

Variables folder_variables(const fs::path& folder, const Tool& tool, const Words& flags, const Plan& plan,
                           PathForm form) {
    Variables variables = plan.variables;
    for (const auto& [name, paths] : plan.paths) {
        Words& words = variables[name];
        for (const std::string& path : paths)
            words.push_back(form == PathForm::absolute ? (folder / path).string() : path);
    }
    variables["tool"] = {tool.program};
    variables["bin"] = {tool.program.parent_path()};
    variables["prefix"] = {tool.prefix};
    Words& all_flags = variables["flags"] = flags;
    all_flags.insert(all_flags.end(), plan.flags.begin(), plan.flags.end());
    variables["root"] = {folder / sources_folder};
    variables["support"] = {folder / support_folder};
    variables["out"] = {folder / output_folder};
    variables["program"] = {folder / output_folder / "program"};
    return variables;
}

std::string with_own_names(std::string_view log, const fs::path& folder, const std::vector<Rename>& renames) {
    std::string text = replace_all(log, folder.string() + "/", "");
    for (const Rename& rename : renames) text = replace_all(text, rename.stored, rename.shown);

    // A cached program may still know the folder that it was built in.
    const std::string mark = stored_path("");
    std::string result;
    std::string_view rest = text;
    for (std::size_t found = rest.find(mark); found != rest.npos; found = rest.find(mark)) {
        const std::string_view before = rest.substr(0, found);
        result += before.ends_with('/') ? before.substr(0, before.find_last_of(" \t\n\"'(") + 1) : before;
        rest.remove_prefix(found + mark.size());
    }
    return result.append(rest);
}

}  // namespace judge::toolchain
