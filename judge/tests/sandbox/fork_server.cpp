#include <csignal>

#include "support.hpp"

namespace judge::sandbox::testing {
namespace {

Command python_stub() {
    return {.arguments = {"/usr/bin/python3", "-I", "-S", data_file("stub.py")},
            .readable = {data_file("stub.py")},
            .limits = {.cpu = 10s, .wall = 20s, .memory = 64 * mib, .output = mib},
            .startup = Startup::fork_server};
}

bool raises_os_error(Sandbox& sandbox, const std::string& statement) {
    const Outcome outcome =
        sandbox.run(python_stub(), "try: " + statement + "\nexcept OSError: print('denied')");
    CHECK_MESSAGE(outcome.succeeded(), outcome.log);
    return outcome.answer == "denied\n";
}

}  // namespace

TEST_CASE("a fork server starts once, and each run is a fresh copy") {
    at_each_level([](Sandbox& sandbox) {
        const std::string code =
            "print(os.getpid() != stub_pid, hasattr(sys, 'note'), stub_pid); sys.note = 1";
        const std::string first = sandbox.run(python_stub(), code).answer;
        CHECK(first.starts_with("True False "));
        for (int round = 0; round < 20; ++round) CHECK(sandbox.run(python_stub(), code).answer == first);
        for (int round = 0; round < 2; ++round) {
            CHECK(sandbox.run(python_stub(), "print(os.listdir()); open('note', 'w')").answer == "[]\n");
        }
    });
}

TEST_CASE("a copy has the streams of an ordinary run, and no other descriptor") {
    at_each_level([](Sandbox& sandbox) {
        const std::string list_open =
            "print([n for n in range(99) if os.path.exists(f'/proc/self/fd/{n}')])\n";
        Command command = python_stub();
        CHECK(sandbox.run(command, list_open).answer == "[0, 1, 2]\n");
        command.answer_channel = AnswerChannel::descriptor_3;
        const Outcome outcome = sandbox.run(command, list_open + "os.write(3, b'answer')");
        CHECK(outcome.answer == "answer");
        CHECK(outcome.log == "[0, 1, 2, 3]\n");
    });
}

TEST_CASE("a copy has the limits of an ordinary run, and the server outlives it") {
    at_each_level([](Sandbox& sandbox) {
        const Command command = python_stub();
        const std::string server = sandbox.run(command, "print(stub_pid)").answer;
        Command brief = command;
        brief.limits.cpu = 100ms;
        CHECK(sandbox.run(brief, "while True: pass").cpu_exceeded);
        CHECK(sandbox.run(brief, "pass").succeeded());
        brief.limits.wall = 50ms;
        CHECK(sandbox.run(brief, "import time; time.sleep(60)").wall_exceeded);
        CHECK(sandbox.run(command, "a = b'x' * (128 << 20)").memory_exceeded);
        CHECK(sandbox.run(command, "pass").peak_memory < 32 * mib);
        CHECK(sandbox.run(command, "print('x' * (2 << 20))").output_exceeded);
        CHECK(sandbox.run(command, "os.abort()").signal == SIGABRT);
        CHECK(sandbox.run(command, "sys.exit(3)").exit_status == 3);
        CHECK(
            sandbox.run(command, "import threading; t = threading.Thread(target=print); t.start(); t.join()")
                .answer == "\n");
        CHECK(sandbox.run(command, "print(stub_pid)").answer == server);
    });
}

TEST_CASE("a copy is isolated, from its server too") {
    at_each_level([](Sandbox& sandbox) {
        const bool isolated = sandbox.isolation() != Isolation::none;
        for (const char* statement : {"os.kill(stub_pid, 0)", "open(f'/proc/{stub_pid}/cmdline')",
                                      "os.fork() or os._exit(0)", "open('/etc/passwd')"}) {
            CHECK_MESSAGE(raises_os_error(sandbox, statement) == isolated, std::string(statement));
        }
        if (isolated) CHECK(raises_os_error(sandbox, "open(f'/proc/{stub_pid}/mem', 'rb')"));
        CHECK(!raises_os_error(sandbox, "open('/proc/self/status')"));
    });
}

TEST_CASE("a stub that cannot serve is started for each run") {
    at_each_level([](Sandbox& sandbox) {
        Command command = python_stub();
        command.arguments.emplace_back("--cannot-serve");
        for (int round = 0; round < 2; ++round) {
            CHECK(sandbox.run(command, "print(os.getpid() == stub_pid)").answer == "True\n");
        }
    });
}

}  // namespace judge::sandbox::testing
