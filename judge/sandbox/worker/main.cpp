// The sandbox's worker: see sandbox/worker.hpp. It is two processes. The keeper stays outside the sandbox,
// and cleans up however the other ends. The worker proper confines itself, then starts and watches programs.

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include <csignal>
#include <cstdlib>

#include "sandbox/worker/namespaces.hpp"
#include "sandbox/worker/privileges.hpp"
#include "sandbox/worker/processes.hpp"
#include "sandbox/worker/run.hpp"
#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

/// Closes what the judge had inherited, and fills the numbers that a program's descriptors will be given.
void tidy_descriptors() {
    for (const std::string& name : list_names(open_folder(AT_FDCWD, "/proc/self/fd"))) {
        if (const int fd = std::atoi(name.c_str()); fd != judge_socket) ::close(fd);
    }
    for (int fd = judge_socket + 1; fd <= fork_server_socket; ++fd) {
        must(::open("/dev/null", O_RDWR | O_CLOEXEC), "open /dev/null");
    }
}

void require_own_proc() {
    char name[16] = {};
    must(::readlink("/proc/self", name, sizeof name - 1), "read /proc");
    if (std::atoi(name) != ::getpid()) throw std::runtime_error("/proc belongs to another PID namespace");
}

Fd watch_children() {
    sigset_t child;
    ::sigemptyset(&child);
    ::sigaddset(&child, SIGCHLD);
    ::sigprocmask(SIG_SETMASK, &child, nullptr);
    must(::prctl(PR_SET_CHILD_SUBREAPER, 1), "adopt orphans");
    return Fd(must(::signalfd(-1, &child, SFD_CLOEXEC), "watch for children"));
}

Workplace set_up(const Setup& setup, const std::string& folder, std::vector<Fd> descriptors) {
    set_common_limits(setup.pages);
    if (setup.isolation == Isolation::namespaces) enter_view(setup.view, setup.scratch);
    std::optional<LandlockRules> landlock;
    if (setup.isolation == Isolation::landlock) landlock.emplace(setup.view, folder);
    const auto kind =
        setup.view.work_folder.empty() ? WorkingFolder::Kind::scratch : WorkingFolder::Kind::kept;
    must(::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "give up new privileges");
    Workplace workplace{setup.isolation,
                        WorkingFolder(folder, kind),
                        Launcher(folder, std::move(landlock)),
                        AllocationWatch(setup.allocation_filter),
                        watch_children(),
                        std::move(descriptors.at(0)),
                        std::move(descriptors.at(1))};
    // A system without seccomp can still run programs at the level `none`.
    install_filter(setup.stream_filter.data(), setup.stream_filter.size() / sizeof(sock_filter), 0);
    if (setup.isolation != Isolation::none) {
        drop_capabilities(setup.view);
        must(::prctl(PR_SET_DUMPABLE, 0), "hide the worker");
        must(install_filter(setup.allow_list.data(), setup.allow_list.size() / sizeof(sock_filter), 0),
             "install a seccomp filter");
    }
    return workplace;
}

void report_failure(const std::exception& error) {
    const bool could_not_start = dynamic_cast<const ExecutionError*>(&error) != nullptr;
    send_message(judge_socket, encode(Report{.failure = error.what(), .could_not_start = could_not_start}));
}

[[noreturn]] void work(const Setup& setup, const std::string& folder, std::vector<Fd> descriptors) {
    try {
        Workplace workplace = set_up(setup, folder, std::move(descriptors));
        while (std::optional<Message> message = receive_message(judge_socket)) {
            if (message->bytes.empty()) continue;  // the run that it was to stop had ended
            const auto request = decode<Request>(message->bytes);
            send_message(judge_socket,
                         encode(run_program(workplace, request, std::move(message->descriptors))));
        }
    } catch (const std::exception& error) {
        report_failure(error);
    }
    ::_exit(0);
}

void keep() {
    sigset_t all;
    ::sigfillset(&all);
    ::sigprocmask(SIG_SETMASK, &all, nullptr);
    require_own_proc();
    tidy_descriptors();
    must(::prctl(PR_SET_CHILD_SUBREAPER, 1), "adopt orphans");
    constexpr rlimit unlimited{RLIM_INFINITY, RLIM_INFINITY};
    ::setrlimit(RLIMIT_STACK, &unlimited);  // a lower hard limit stays, unless this is root

    std::optional<Message> message = receive_message(judge_socket);
    if (!message) return;
    const auto setup = decode<Setup>(message->bytes);
    const bool in_namespaces = setup.isolation == Isolation::namespaces;
    std::string folder = setup.view.work_folder;
    std::optional<DiskFolder> scratch;
    if (folder.empty()) folder = in_namespaces ? mounted_scratch : scratch.emplace(setup.temp_folder).path();

    const pid_t worker = in_namespaces ? fork_into_namespaces() : must(::fork(), "start a worker");
    if (worker == 0) work(setup, folder, std::move(message->descriptors));
    ::waitpid(worker, nullptr, 0);
    FinalUsage unused;
    end_descendants(0, 0, unused);
}

/// The trial program that shows whether a level works.
int echo() {
    char buffer[64];
    const ssize_t count = ::read(STDIN_FILENO, buffer, sizeof buffer);
    return count > 0 && ::write(STDOUT_FILENO, buffer, static_cast<std::size_t>(count)) == count ? 0 : 1;
}

}  // namespace
}  // namespace judge::sandbox::worker

int main(int count, char** arguments) {
    using namespace judge::sandbox::worker;
    if (count > 1) return std::string_view(arguments[1]) == "--probe" ? echo() : 2;
    try {
        keep();
    } catch (const std::exception& error) {
        report_failure(error);
        ::wait(nullptr);  // for a worker that could not be given its namespaces
    }
    return 0;
}
