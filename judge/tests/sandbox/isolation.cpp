#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "base/temp_dir.hpp"
#include "support.hpp"

namespace judge::sandbox::testing {
namespace {

Command rogue_seeing(std::vector<fs::path> readable) {
    Command command = rogue();
    command.readable = std::move(readable);
    return command;
}

/// The deed is denied at the real levels. It works without isolation, which shows that it was tried.
void check_denied(const std::string& deed, const Command& command = rogue()) {
    INFO(deed);
    at_each_level([&](Sandbox& sandbox) {
        CHECK(gets_its_way(sandbox, deed, command) == (sandbox.isolation() == Isolation::none));
    });
}

/// The same for a deed that some machines deny by themselves.
void check_denied_if_possible(const std::string& deed, const Command& command = rogue()) {
    if (Sandbox(Isolation::none).run(command, deed).answer == "done\n") check_denied(deed, command);
}

}  // namespace

TEST_CASE("a readable path shows, and its siblings do not") {
    const TempDir folder;
    const fs::path top = folder.path() / "with space";
    for (const char* name : {"file", "sibling", "folder/inner", "far/real/target", "far/real/other"}) {
        write_file(top / name, "text");
    }
    fs::create_directories(top / "detour");
    fs::create_directory_symlink("detour/../far/real", top / "shortcut");
    fs::create_symlink(top / "shortcut/target", top / "link");
    fs::create_symlink(top / "sibling", top / "folder/way-out");
    const Command command = rogue_seeing({top / "file", top / "folder", top / "folder/inner", top / "link"});
    at_real_levels([&](Sandbox& sandbox) {
        for (const char* name : {"file", "folder/inner", "link"}) {
            CHECK(gets_its_way(sandbox, "read " + (top / name).string(), command));
        }
    });
    for (const char* name : {"sibling", "shortcut/other", "folder/way-out", "folder/../sibling"}) {
        check_denied("read " + (top / name).string(), command);
    }
    check_denied("read " + (top / "file").string());
    check_denied("read /etc/passwd");
    check_denied_if_possible("list /usr/src");
    check_denied_if_possible("list /usr/share/doc", rogue_seeing({"/usr"}));
}

TEST_CASE("a hidden folder stays hidden inside a readable one") {
    const TempDir prefix;
    for (const char* name : {"lib/tool", "share/data", "share/kit/answers", "share/kit/jury"}) {
        write_file(prefix.path() / name, "text");
    }
    fs::create_symlink("../lib/tool", prefix.path() / "share/link");
    const Command command = rogue_seeing({prefix.path(), prefix.path() / "share/kit/jury"});
    at_real_levels([&](Sandbox& sandbox) {
        const auto can_read = [&](const char* name) {
            return gets_its_way(sandbox, "read " + (prefix.path() / name).string(), command);
        };
        CHECK(can_read("share/kit/answers"));
        sandbox.hide(prefix.path() / "share/kit/");
        CHECK(!can_read("share/kit/answers"));
        for (const char* name : {"lib/tool", "share/data", "share/link", "share/kit/jury"})
            CHECK(can_read(name));
    });
}

TEST_CASE("a readable file that was replaced is seen anew") {
    const TempDir folder;
    const fs::path file = folder.path() / "file";
    at_each_level([&](Sandbox& sandbox) {
        for (const char* text : {"old", "new"}) {
            write_file(file, text);
            CHECK(sandbox.run({.arguments = {"/bin/cat", file}, .readable = {file}}).answer == text);
        }
    });
}

TEST_CASE("a readable file cannot be changed") {
    const TempDir folder;
    const fs::path file = folder.path() / "file";
    const Command command = rogue_seeing({folder.path()});
    write_file(file, "text");
    for (const char* verb : {"link", "xattr"})
        check_denied_if_possible(verb + (" " + file.string()), command);
    for (const char* verb :
         {"write", "chmod", "fchmod", "chown", "utimes", "lock", "truncate", "open-truncating", "remove"}) {
        check_denied(verb + (" " + file.string()), command);
    }
    check_denied("write " + (folder.path() / "new").string(), command);
}

TEST_CASE("a compiler's changes of mode have no effect outside its folder") {
    at_real_levels([](Sandbox& sandbox) {
        const TempDir folder, work;
        const fs::path file = folder.path() / "file";
        write_file(file, "text");
        const fs::perms before = fs::status(file).permissions();
        Command command = compiler({"/bin/chmod", "777", file}, work.path());
        command.readable = {file};
        CHECK(sandbox.run(command).succeeded());
        CHECK(fs::status(file).permissions() == before);
    });
}

TEST_CASE("nothing carries over from one run to the next") {
    at_each_level([](Sandbox& sandbox) {
        for (int round = 0; round < 3; ++round) {
            CHECK(!gets_its_way(sandbox, "read note"));
            CHECK(gets_its_way(sandbox, "write note"));
        }
    });
    for (const char* deed : {"sysv", "keyring", "memfd"}) check_denied_if_possible(deed);
}

TEST_CASE("other processes are out of reach") {
    rogue();
    const pid_t bystander = ::fork();
    REQUIRE(bystander >= 0);
    if (bystander == 0) ::_exit(static_cast<int>(::sleep(120)));
    Command with_children = rogue();
    with_children.children = Children::allowed;
    for (const std::string verb : {"signal", "signal-thread", "pidfd", "own-descriptor", "prlimit", "nice",
                                   "pin", "environ", "cmdline"}) {
        check_denied(fmt::format("{} {}", verb, bystander));
        at_real_levels([&](Sandbox& sandbox) {
            CHECK_MESSAGE(!gets_its_way(sandbox, verb + " parent"), verb);
            CHECK_MESSAGE(!gets_its_way(sandbox, fmt::format("{} {}", verb, bystander), with_children), verb);
        });
    }
    check_denied_if_possible(fmt::format("trace {}", bystander));
    ::kill(bystander, SIGKILL);
    ::waitpid(bystander, nullptr, 0);
}

TEST_CASE("a program inherits no descriptor and no capability") {
    const Fd left_open(::open("/dev/null", O_RDONLY));
    at_each_level([](Sandbox& sandbox) { CHECK(!gets_its_way(sandbox, "inherited")); });
    at_real_levels([](Sandbox& sandbox) {
        const std::string status = sandbox.run(rogue(), "read /proc/self/status").answer;
        CHECK(status.find("CapPrm:\t0000000000000000") != std::string::npos);
    });
}

TEST_CASE("system calls that are not on the list fail") {
    for (const char* deed : {"io-uring", "unshare", "new-call", "foreign-call"})
        check_denied_if_possible(deed);
}

}  // namespace judge::sandbox::testing
