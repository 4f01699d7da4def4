#include "sandbox/worker/landlock.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include "sandbox/machine.hpp"
#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

// The system's headers may be older than its kernel.
constexpr std::uint64_t first_version_rights = (1U << 13) - 1;
constexpr std::uint64_t right_to_move = 1U << 13;  // between folders; version 2
constexpr std::uint64_t scope_sockets_and_signals = 3;

struct RulesetAttributes {
    std::uint64_t handled_access_fs;
    std::uint64_t handled_access_net;
    std::uint64_t scoped;
};

constexpr std::uint64_t right_to_read = LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR;
constexpr std::uint64_t right_to_write =
    LANDLOCK_ACCESS_FS_WRITE_FILE | LANDLOCK_ACCESS_FS_REMOVE_DIR | LANDLOCK_ACCESS_FS_REMOVE_FILE |
    LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_MAKE_REG | LANDLOCK_ACCESS_FS_MAKE_SYM | right_to_move;

}  // namespace

LandlockRules::LandlockRules(const View& view, const std::string& folder)
    : version_(must(landlock_version(), "use Landlock")),
      handled_(first_version_rights | (version_ >= 2 ? right_to_move : 0)) {
    for (const std::string& path : view.readable) {
        rules_.push_back(make_rule(path, right_to_read | LANDLOCK_ACCESS_FS_EXECUTE));
    }
    for (const char* path : {"/dev/zero", "/dev/random", "/dev/urandom"}) {
        rules_.push_back(make_rule(path, right_to_read));
    }
    rules_.push_back(make_rule("/dev/null", right_to_read | LANDLOCK_ACCESS_FS_WRITE_FILE));
    const std::uint64_t execute = view.work_folder.empty() ? 0 : LANDLOCK_ACCESS_FS_EXECUTE;
    rules_.push_back(make_rule(folder, (right_to_read | right_to_write | execute) & handled_));
}

Fd LandlockRules::for_program() const {
    const RulesetAttributes attributes{handled_, 0,
                                       version_ >= landlock_scoped_version ? scope_sockets_and_signals : 0};
    Fd ruleset(static_cast<int>(must(
        ::syscall(SYS_landlock_create_ruleset, &attributes, sizeof attributes, 0), "make Landlock rules")));
    for (const Rule& rule : rules_) add_rule(ruleset, rule);
    return ruleset;
}

Fd LandlockRules::for_fork_server() const {
    Fd ruleset = for_program();
    add_rule(ruleset, make_rule("/proc", LANDLOCK_ACCESS_FS_READ_FILE));
    return ruleset;
}

LandlockRules::Rule LandlockRules::make_rule(const std::string& path, std::uint64_t access) {
    Fd file(must(::open(path.c_str(), O_PATH | O_CLOEXEC), "find", path));
    struct stat status {};
    must(::fstat(file.get(), &status), "find", path);
    if (!S_ISDIR(status.st_mode)) access &= ~std::uint64_t{LANDLOCK_ACCESS_FS_READ_DIR};
    return {std::move(file), access};
}

void LandlockRules::add_rule(const Fd& ruleset, const Rule& rule) {
    const landlock_path_beneath_attr attributes{rule.access, rule.file.get()};
    must(::syscall(SYS_landlock_add_rule, ruleset.get(), LANDLOCK_RULE_PATH_BENEATH, &attributes, 0),
         "add a Landlock rule");
}

}  // namespace judge::sandbox::worker
