#include "support.hpp"

#include <unistd.h>

#include <cstdlib>
#include <thread>

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/temp_dir.hpp"
#include "sandbox/machine.hpp"

namespace judge::sandbox::testing {

namespace {

/// Asks the kernel rather than the judge, so that a broken level fails its tests and is not skipped.
bool machine_has(Isolation level) {
    if (level == Isolation::landlock) return landlock_version() > 0;
    static const bool has_namespaces =
        std::system("unshare --map-root-user --ipc --net --pid --fork --mount-proc true 2>/dev/null") == 0;
    return level == Isolation::none || has_namespaces;
}

}  // namespace

std::vector<Isolation> levels_of_this_machine() {
    std::vector<Isolation> levels;
    for (const Isolation level : all_isolations) {
        if (machine_has(level)) levels.push_back(level);
    }
    return levels;
}

void at_real_levels(const std::function<void(Sandbox&)>& test) {
    for (const Isolation level : levels_of_this_machine()) {
        if (level == Isolation::none) continue;
        INFO("at level ", std::string(isolation_name(level)));
        Sandbox sandbox(level);
        test(sandbox);
    }
}

void at_each_level(const std::function<void(Sandbox&)>& test) {
    at_real_levels(test);
    INFO("at level none");
    Sandbox sandbox(Isolation::none);
    test(sandbox);
}

fs::path data_file(const std::string& name) {
    // In a build folder, the shared files are links into the sources.
    return fs::canonical(shared_path("sandbox") / "../../tests/data/sandbox" / name);
}

Command shell(const std::string& script) {
    return {.arguments = {"/bin/sh", "-c", script}, .children = Children::allowed};
}

Command compiler(std::vector<std::string> arguments, const fs::path& work_folder) {
    return {.arguments = std::move(arguments),
            .work_folder = work_folder,
            .children = Children::allowed,
            .limits = {.cpu = 60s, .wall = 60s, .memory = 2048 * mib}};
}

Command rogue() {
    static const TempDir folder;
    static const fs::path program = [] {
        const fs::path source = data_file("rogue.c");
        Command command =
            compiler({"/usr/bin/gcc", "-static", "-pthread", source, "-o", "rogue"}, folder.path());
        command.readable = {source};
        const Outcome outcome = Sandbox().run(command);
        REQUIRE_MESSAGE(outcome.succeeded(), outcome.log);
        return folder.path() / "rogue";
    }();
    return {.arguments = {program}, .limits = {.cpu = 10s, .wall = 20s}};
}

bool gets_its_way(Sandbox& sandbox, const std::string& deed, const Command& command) {
    const Outcome outcome = sandbox.run(command, deed);
    CHECK_MESSAGE(outcome.succeeded(), deed);
    return outcome.answer.ends_with("done\n");
}

std::string unique_name() {
    static int count = 0;
    return fmt::format("r{}-{}", ::getpid(), ++count);
}

std::size_t count_processes(const std::string& name) {
    std::size_t count = 0;
    for (const fs::path& process : sorted_entries("/proc")) {
        try {
            count += read_file(process / "comm", kib) == name + "\n" ? 1 : 0;
        } catch (const InputError&) {
            continue;  // not a process, or one that has ended
        }
    }
    return count;
}

bool eventually(const std::function<bool()>& condition) {
    for (int tries = 0; tries < 3000 && !condition(); ++tries) std::this_thread::sleep_for(10ms);
    return condition();
}

ScopedVariable::ScopedVariable(std::string name, const std::string& value) : name_(std::move(name)) {
    if (const char* before = std::getenv(name_.c_str())) before_ = before;
    ::setenv(name_.c_str(), value.c_str(), 1);
}

ScopedVariable::~ScopedVariable() {
    if (before_) {
        ::setenv(name_.c_str(), before_->c_str(), 1);
    } else {
        ::unsetenv(name_.c_str());
    }
}

}  // namespace judge::sandbox::testing
