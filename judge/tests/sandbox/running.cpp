#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <future>

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/temp_dir.hpp"
#include "support.hpp"

namespace judge::sandbox::testing {
namespace {

std::string read_reply(const Process& process) {
    pollfd output{process.output(), POLLIN, 0};
    REQUIRE(::poll(&output, 1, 30'000) == 1);
    char buffer[256];
    const ssize_t count = ::read(process.output(), buffer, sizeof buffer);
    REQUIRE(count >= 0);
    return {buffer, static_cast<std::size_t>(count)};
}

std::size_t open_descriptors() {
    return sorted_entries("/proc/self/fd").size();
}

}  // namespace

TEST_CASE("levels have names, and the strongest that works is taken") {
    for (const Isolation level : all_isolations) CHECK(parse_isolation(isolation_name(level)) == level);
    CHECK_THROWS_WITH_AS(parse_isolation("landlok"), doctest::Contains("did you mean 'landlock'"),
                         InputError);
    std::vector<Isolation> working;
    for (const Probe& probe : probe_all_levels()) {
        if (probe.works) working.push_back(probe.isolation);
    }
    CHECK(working == levels_of_this_machine());
    CHECK(Sandbox().isolation() == levels_of_this_machine().front());
}

TEST_CASE("any bytes go in and come out") {
    at_each_level([](Sandbox& sandbox) {
        for (const std::size_t size : {0, 1, 4096, 65'537, 3'000'000, 7}) {
            std::string input(size, '\0');
            for (std::size_t i = 0; i < size; ++i) input[i] = static_cast<char>(i * i >> 3);
            const Outcome outcome = sandbox.run({.arguments = {"/bin/cat"}}, input);
            CHECK(outcome.succeeded());
            CHECK((outcome.answer == input));
        }
        CHECK(sandbox.run(shell("cat /dev/stdin > /dev/stdout"), "by name").answer == "by name");
        CHECK(gets_its_way(sandbox, "nothing\n" + std::string(2 * mib, 'x')));
    });
}

TEST_CASE("the answer and the log are kept apart") {
    at_each_level([](Sandbox& sandbox) {
        Outcome outcome = sandbox.run(shell("echo out; echo err >&2"));
        CHECK(outcome.answer == "out\n");
        CHECK(outcome.log == "err\n");
        Command command = shell("echo out; echo err >&2; echo answer >&3");
        command.answer_channel = AnswerChannel::descriptor_3;
        outcome = sandbox.run(command);
        CHECK(outcome.answer == "answer\n");
        CHECK(outcome.log == "out\nerr\n");
    });
}

TEST_CASE("how a program ended is reported") {
    at_each_level([](Sandbox& sandbox) {
        CHECK(sandbox.run(rogue(), "exit 3").exit_status == 3);
        CHECK(sandbox.run(rogue(), "exit 127").exit_status == 127);
        CHECK(sandbox.run(rogue(), "assert 0").signal == SIGABRT);
        CHECK(sandbox.run(rogue(), "null 0").signal == SIGSEGV);
        for (const int signal : {SIGPIPE, SIGINT, SIGTERM}) {
            CHECK(sandbox.run(rogue(), fmt::format("raise {}", signal)).signal == signal);
        }
    });
}

TEST_CASE("a program that cannot start is the judge's error") {
    const TempDir folder;
    const fs::path text = folder.path() / "text";
    write_file(text, "not a program");
    at_each_level([&](Sandbox& sandbox) {
        CHECK_THROWS_WITH_AS(sandbox.run({.arguments = {"/no/such"}}),
                             "cannot start /no/such: No such file or directory", StartError);
        CHECK_THROWS_WITH_AS(sandbox.run({.arguments = {text}}), doctest::Contains("Permission denied"),
                             StartError);
        CHECK_THROWS_AS(sandbox.start({.arguments = {text}}), JudgeError);
        CHECK_THROWS_AS(sandbox.run({}), JudgeError);
        CHECK_THROWS_AS(sandbox.run({.arguments = {"/bin/true"}, .readable = {"/no/such"}}), JudgeError);
        CHECK(gets_its_way(sandbox, "nothing"));
    });
}

TEST_CASE("the environment is fixed") {
    const ScopedVariable secret("JUDGE_TEST_SECRET", "1"), locale("LC_ALL", "de_DE");
    at_each_level([](Sandbox& sandbox) {
        Command command = shell("echo \"$JUDGE_TEST_SECRET|$LC_ALL|$TZ|$EXTRA\"; [ \"$HOME\" = \"$(pwd)\" ]");
        command.environment = {"EXTRA=a b", "TZ=CET"};
        const Outcome outcome = sandbox.run(command);
        CHECK(outcome.answer == "|C.UTF-8|CET|a b\n");
        CHECK(outcome.succeeded());
    });
}

TEST_CASE("a compiler leaves a program that runs, also with sanitizers") {
    at_each_level([](Sandbox& sandbox) {
        const TempDir folder;
        write_file(folder.path() / "a.c", "int a[1];\nint main(int n, char** v) { return a[n]; }\n");
        const Outcome built =
            sandbox.run(compiler({"/usr/bin/gcc", "-g", "-fsanitize=address", "a.c"}, folder.path()));
        REQUIRE_MESSAGE(built.succeeded(), built.log);
        const Outcome outcome = sandbox.run({.arguments = {folder.path() / "a.out"}, .limits = {.cpu = 10s}});
        CHECK(outcome.exit_status == 1);
        CHECK_MESSAGE(outcome.log.find("a.c:2") != std::string::npos, outcome.log);
    });
}

TEST_CASE("a started program can be talked to") {
    at_each_level([](Sandbox& sandbox) {
        const auto process = sandbox.start({.arguments = {"/bin/cat"}, .limits = {.wall = 60s}});
        for (const char* line : {"one\n", "two\n"}) {
            REQUIRE(write_all(process->input(), line));
            CHECK(read_reply(*process) == line);
        }
        CHECK(sandbox.run(rogue(), "nothing", Scheduling::alone).succeeded());
        process->close_input();
        CHECK(read_reply(*process).empty());
        CHECK(process->wait().succeeded());
    });
}

TEST_CASE("a started program ends when it is killed, destroyed or over a limit") {
    at_each_level([](Sandbox& sandbox) {
        auto process = sandbox.start(rogue());
        process->kill();
        CHECK(process->wait().signal == SIGKILL);
        process->kill();
        process.reset();
        CHECK(gets_its_way(sandbox, "sleep 30"));

        CHECK(sandbox.start({.arguments = {"/bin/cat"}, .limits = {.wall = 50ms}})->wait().wall_exceeded);

        const std::string name = unique_name();
        process = sandbox.start(rogue());
        REQUIRE(write_all(process->input(), "linger " + name + "\n"));
        REQUIRE(eventually([&] { return count_processes(name) > 0; }));
        process.reset();
        CHECK(count_processes(name) == 0);
    });
}

TEST_CASE("a stop ends the programs that are running, and a new token lets others run") {
    at_each_level([](Sandbox& sandbox) {
        std::stop_source stop;
        sandbox.stop_when(stop.get_token());
        Command endless = rogue();
        endless.limits.wall = 1h;
        const std::string name = unique_name(), started_name = unique_name();
        auto run = std::async(std::launch::async, [&] { return sandbox.run(endless, "linger " + name); });
        const auto started = sandbox.start(endless);
        REQUIRE(write_all(started->input(), "linger " + started_name + "\n"));
        CHECK(eventually([&] { return count_processes(name) > 0 && count_processes(started_name) > 0; }));

        stop.request_stop();
        CHECK_THROWS_AS(run.get(), Cancelled);
        CHECK_THROWS_AS(started->wait(), Cancelled);
        CHECK(count_processes(name) + count_processes(started_name) == 0);
        CHECK_THROWS_AS(sandbox.run(rogue(), "nothing"), Cancelled);

        sandbox.stop_when({});
        CHECK(gets_its_way(sandbox, "nothing"));
    });
}

TEST_CASE("a run that is alone overlaps no other") {
    Sandbox sandbox;
    std::vector<std::pair<long long, long long>> spans(12);
    parallel_for(spans.size(), 4, [&](std::size_t i) {
        const std::string times = sandbox
                                      .run(shell("date +%s%N; sleep 0.02; date +%s%N"), {},
                                           i % 3 == 1 ? Scheduling::alone : Scheduling::shared)
                                      .answer;
        spans[i] = {std::stoll(times), std::stoll(times.substr(times.find('\n')))};
    });
    for (std::size_t alone = 1; alone < spans.size(); alone += 3) {
        for (std::size_t i = 0; i < spans.size(); ++i) {
            if (i != alone)
                CHECK((spans[i].second < spans[alone].first || spans[i].first > spans[alone].second));
        }
    }
}

TEST_CASE("many views need only a bounded number of workers") {
    const TempDir folder;
    const std::size_t most_workers = 2 * (2 * available_cores() + 4), before = open_descriptors();
    at_each_level([&](Sandbox& sandbox) {
        std::atomic<std::size_t> wrong = 0;
        parallel_for(3 * most_workers, 4, [&](std::size_t i) {
            const fs::path file = folder.path() / std::to_string(i);
            write_file(file, file.string());
            if (sandbox.run({.arguments = {"/bin/cat", file}, .readable = {file}}).answer != file) ++wrong;
        });
        CHECK(wrong == 0);
        CHECK(open_descriptors() <= before + 2 * most_workers);
    });
    CHECK(open_descriptors() == before);
}

}  // namespace judge::sandbox::testing
