#include <sched.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/temp_dir.hpp"
#include "sandbox/machine.hpp"
#include "support.hpp"

namespace judge::sandbox::testing {
namespace {

Command rogue_with(Limits limits, Children children = Children::denied) {
    Command command = rogue();
    command.limits = limits;
    command.children = children;
    return command;
}

/// Keeps the calling thread, and what it starts, on one core.
class OneCore {
public:
    OneCore() {
        ::sched_getaffinity(0, sizeof before_, &before_);
        cpu_set_t one{};
        CPU_SET(::sched_getcpu(), &one);
        ::sched_setaffinity(0, sizeof one, &one);
    }
    ~OneCore() { ::sched_setaffinity(0, sizeof before_, &before_); }

private:
    cpu_set_t before_{};
};

}  // namespace

TEST_CASE("time is the CPU time of all threads and children") {
    at_each_level([](Sandbox& sandbox) {
        const Command command = rogue_with({.cpu = 250ms, .wall = 20s}, Children::allowed);
        const Outcome within = sandbox.run(command, "spin 50");
        CHECK(within.succeeded());
        CHECK(within.cpu >= 50ms);
        for (const char* deed :
             {"spin 20000", "spin-threads 100", "spin-children 100", "spin-children 20000"}) {
            const Outcome outcome = sandbox.run(command, deed);
            CHECK_MESSAGE(outcome.cpu_exceeded, std::string(deed));
            CHECK(outcome.cpu < 4s);
        }
    });
}

TEST_CASE("an idle program meets the wall limit") {
    at_each_level([](Sandbox& sandbox) {
        for (const char* deed : {"sleep 60000", "stop", "threads 3", "take-back 20000"}) {
            const Outcome outcome = sandbox.run(rogue_with({.wall = 100ms}), deed);
            CHECK(outcome.wall_exceeded);
            CHECK(!outcome.cpu_exceeded);
            CHECK(outcome.wall >= 100ms);
        }
    });
}

TEST_CASE("waiting for a core does not count") {
    const Command command = rogue_with({.cpu = 10s, .wall = 300ms});
    const OneCore crowded;
    at_each_level([&](Sandbox& sandbox) {
        std::atomic<int> failed = 0, delayed = 0;
        parallel_for(16, 16, [&](std::size_t i) {
            const Outcome outcome = sandbox.run(command, i % 2 == 0 ? "spin 40" : "spin-threads 10");
            failed += outcome.succeeded() ? 0 : 1;
            delayed += outcome.wall > command.limits.wall ? 1 : 0;
        });
        CHECK(failed == 0);
        CHECK(delayed > 0);
    });
}

TEST_CASE("memory is what was really used") {
    const std::string judges_own(100 * mib, 'x');
    at_each_level([](Sandbox& sandbox) {
        const Command command = rogue_with({.cpu = 20s, .wall = 20s, .memory = 32 * mib});
        CHECK(sandbox.run(command, "stdout 20").answer.size() > 20 * mib);
        CHECK(sandbox.run(command, "nothing").peak_memory < 6 * mib);
        CHECK(gets_its_way(sandbox, "reserve 500", command));
        const Outcome within = sandbox.run(command, "heap 20");
        CHECK(within.succeeded());
        CHECK(within.peak_memory > 19 * mib);
        for (const char* deed :
             {"heap 34", "heap 1000", "global 64", "headless 64", "shared 64", "recurse 9000000"}) {
            const Outcome outcome = sandbox.run(command, deed);
            CHECK_MESSAGE(outcome.memory_exceeded, std::string(deed));
            CHECK(!outcome.wall_exceeded);
            CHECK(outcome.peak_memory < 900 * mib);
        }
    });
}

TEST_CASE("dying of a request for more than the machine has is an excess of memory") {
    const std::uint64_t too_much = 2 * machine_memory();
    const TempDir folder;
    write_file(folder.path() / "a.c", fmt::format("char a[{}];\nint main() {{ return 0; }}\n", too_much));
    REQUIRE(Sandbox().run(compiler({"/usr/bin/gcc", "a.c"}, folder.path())).succeeded());
    at_each_level([&](Sandbox& sandbox) {
        CHECK(sandbox.run(rogue(), fmt::format("heap {}", too_much / mib)).memory_exceeded);
        CHECK(!gets_its_way(sandbox, fmt::format("ask {}", too_much / mib)));
        CHECK(!sandbox.run(rogue(), "null 0").memory_exceeded);
        CHECK(sandbox.run({.arguments = {folder.path() / "a.out"}}).memory_exceeded);
    });
}

TEST_CASE("the stack may grow to the memory limit") {
    at_each_level([](Sandbox& sandbox) {
        CHECK(gets_its_way(sandbox, "recurse 1000000"));
        CHECK(sandbox.run(rogue(), "recurse 100000000").peak_stack > 8 * mib);
    });
}

TEST_CASE("output is limited, and the log is cut in the middle") {
    at_each_level([](Sandbox& sandbox) {
        const Command command = rogue_with({.cpu = 10s, .output = mib + 5});
        CHECK(gets_its_way(sandbox, "stdout 1", command));
        const Outcome flood = sandbox.run(command, "stdout 1000");
        CHECK(flood.output_exceeded);
        CHECK(flood.answer.size() == mib + 5);

        const Outcome chatty = sandbox.run(command, "stderr 20");
        CHECK(chatty.succeeded());
        CHECK(chatty.log.size() < 65 * kib);
        CHECK(chatty.log.starts_with("first"));
        CHECK(chatty.log.ends_with("last"));
    });
}

TEST_CASE("files are limited, and none is left behind") {
    const Command command = rogue_with({.cpu = 10s, .wall = 20s, .scratch = 4 * mib});
    const TempDir temp;
    const ScopedVariable variable("TMPDIR", temp.path());
    at_each_level([&](Sandbox& sandbox) {
        CHECK(gets_its_way(sandbox, "file 3", command));
        for (const char* deed : {"file 100", "files 20", "deleted-files 20", "nest 1000"}) {
            const Outcome outcome = sandbox.run(command, deed);
            CHECK_MESSAGE(outcome.output_exceeded, std::string(deed));
            CHECK(!outcome.wall_exceeded);
        }
    });
    CHECK(sorted_entries(temp.path()).empty());
}

TEST_CASE("threads, descriptors and core dumps are limited") {
    at_each_level([](Sandbox& sandbox) {
        const Outcome outcome = sandbox.run(rogue(), "threads 1500");
        CHECK(outcome.signal == SIGKILL);
        CHECK(outcome.log.find("more than 1024 threads") != std::string::npos);
        CHECK(gets_its_way(sandbox, "descriptors 200"));
        CHECK(!gets_its_way(sandbox, "descriptors 2000"));
        CHECK(sandbox.run(shell("ulimit -Hc")).answer == "0\n");
    });
}

TEST_CASE("no child outlives its run") {
    at_each_level([](Sandbox& sandbox) {
        const std::string name = unique_name();
        CHECK(gets_its_way(sandbox, "children " + name, rogue_with({}, Children::allowed)));
        CHECK(count_processes(name) == 0);
        CHECK(gets_its_way(sandbox, "children " + name) == (sandbox.isolation() == Isolation::none));
        CHECK(count_processes(name) == 0);
    });
}

TEST_CASE("nothing outlives a judge that is killed") {
    const Command command = rogue_with({.wall = 60s}, Children::allowed);
    for (const Isolation level : levels_of_this_machine()) {
        const TempDir temp;
        const ScopedVariable variable("TMPDIR", temp.path());
        const std::string name = unique_name();
        const pid_t judge = ::fork();
        REQUIRE(judge >= 0);
        if (judge == 0) {
            [&]() noexcept { Sandbox(level).run(command, "linger " + name); }();
            ::_exit(1);
        }
        CHECK(eventually([&] { return count_processes(name) > 20; }));
        ::kill(judge, SIGKILL);
        ::waitpid(judge, nullptr, 0);
        CHECK(eventually([&] { return count_processes(name) == 0 && sorted_entries(temp.path()).empty(); }));
    }
}

}  // namespace judge::sandbox::testing
