#include "sandbox/sandbox.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <csignal>
#include <cstdio>
#include <thread>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "base/files.hpp"

namespace judge::sandbox {
namespace {

using namespace std::chrono;

struct Pipe {
    Pipe() {
        int ends[2];
        if (::pipe2(ends, O_CLOEXEC) != 0) throw_errno("make a pipe");
        read.reset(ends[0]);
        write.reset(ends[1]);
    }
    Fd read, write;
};

void drain(Fd& from, std::string& into, std::size_t limit) {
    char buffer[65536];
    const ssize_t count = ::read(from.get(), buffer, sizeof buffer);
    if (count <= 0) return from.reset();
    if (into.size() <= limit) into.append(buffer, count);
}

class Child : public Process {
public:
    explicit Child(const Command& command) : limits_(command.limits) {
        const std::string folder = command.work_folder.value_or(scratch_.path());
        std::vector<std::string> variables = command.environment;
        variables.insert(variables.end(), {"PATH=/usr/local/bin:/usr/bin:/bin", "LC_ALL=C.UTF-8",
                                           "HOME=" + folder, "TMPDIR=" + folder});
        std::vector<char*> argv, envp;
        for (auto& word : command.arguments) argv.push_back(const_cast<char*>(word.c_str()));
        for (auto& word : variables) envp.push_back(word.data());
        argv.push_back(nullptr);
        envp.push_back(nullptr);
        if (::access(argv[0], X_OK) != 0) throw_errno("start " + command.arguments[0]);
        pid_ = ::fork();
        if (pid_ < 0) throw_errno("start a process");
        if (pid_ == 0) {
            ::setsid();
            ::signal(SIGPIPE, SIG_DFL);
            const bool third = command.answer_channel == AnswerChannel::descriptor_3;
            ::dup2(in_.read.get(), 0);
            ::dup2(third ? log_.write.get() : out_.write.get(), 1);
            ::dup2(log_.write.get(), 2);
            if (third) ::dup2(out_.write.get(), 3);
            const rlimit stack{limits_.memory, limits_.memory}, core{0, 0};
            ::setrlimit(RLIMIT_STACK, &stack);
            ::setrlimit(RLIMIT_CORE, &core);
            if (::chdir(folder.c_str()) == 0) ::execve(argv[0], argv.data(), envp.data());
            ::_exit(127);
        }
        in_.read.reset();
        out_.write.reset();
        log_.write.reset();
        ::fcntl(input(), F_SETFL, O_NONBLOCK);
        ::fcntl(output(), F_SETFL, O_NONBLOCK);
        watcher_ = std::thread([this] { watch(); });
    }
    ~Child() override {
        if (!watcher_.joinable()) return;
        kill();
        watcher_.join();
    }
    int input() const override { return in_.write.get(); }
    int output() const override { return out_.read.get(); }
    void close_input() override { in_.write.reset(); }
    void close_output() override { out_.read.reset(); }
    void kill() override { ::kill(-pid_, SIGKILL); }
    Outcome wait() override {
        if (watcher_.joinable()) watcher_.join();
        return outcome_;
    }

    Outcome exchange(std::string_view bytes) {
        std::string answer;
        while (out_.read && answer.size() <= limits_.output) {
            if (bytes.empty()) close_input();
            pollfd fds[] = {{input(), POLLOUT, 0}, {output(), POLLIN, 0}};
            ::poll(fds, 2, -1);
            if (fds[0].revents != 0) {
                const ssize_t count = ::write(input(), bytes.data(), bytes.size());
                bytes.remove_prefix(count < 0 ? bytes.size() : count);
            }
            if (fds[1].revents != 0) drain(out_.read, answer, limits_.output);
        }
        close_input();
        if (out_.read) kill();
        Outcome outcome = wait();
        outcome.output_exceeded = answer.size() > limits_.output;
        outcome.answer = std::move(answer);
        return outcome;
    }

private:
    void watch() {
        const auto start = steady_clock::now();
        const Fd ended(static_cast<int>(::syscall(SYS_pidfd_open, pid_, 0)));
        clockid_t clock{};
        ::clock_getcpuclockid(pid_, &clock);
        while (true) {
            pollfd fds[] = {{log_.read.get(), POLLIN, 0}, {ended.get(), POLLIN, 0}};
            ::poll(fds, 2, 10);
            if (fds[0].revents != 0) drain(log_.read, outcome_.log, 64 * kib);
            if (fds[1].revents != 0) break;
            timespec used{};
            ::clock_gettime(clock, &used);
            std::size_t size = 0, pages = 0, waited = 0;
            std::error_code gone;
            std::sscanf(read_file(fmt::format("/proc/{}/statm", pid_), kib).c_str(), "%zu %zu", &size,
                        &pages);
            std::sscanf(read_file(fmt::format("/proc/{}/schedstat", pid_), kib).c_str(), "%zu %zu", &size,
                        &waited);
            outcome_.wall_exceeded |= steady_clock::now() - start - nanoseconds(waited) > limits_.wall;
            if (outcome_.wall_exceeded ||
                seconds(used.tv_sec) + nanoseconds(used.tv_nsec) > limits_.cpu + 10ms ||
                pages * 4096 > limits_.memory + mib)
                kill();
        }
        kill();
        while (log_.read) drain(log_.read, outcome_.log, 64 * kib);
        int status = 0;
        rusage usage{};
        ::wait4(pid_, &status, 0, &usage);
        outcome_.exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
        outcome_.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
        outcome_.cpu = seconds(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                       microseconds(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
        outcome_.wall = duration_cast<microseconds>(steady_clock::now() - start);
        outcome_.peak_memory = usage.ru_maxrss * kib;
        outcome_.cpu_exceeded = outcome_.cpu > limits_.cpu;
        outcome_.memory_exceeded = outcome_.peak_memory > limits_.memory;
    }

    Limits limits_;
    TempDir scratch_;
    Pipe in_, out_, log_;
    pid_t pid_ = -1;
    Outcome outcome_;
    std::thread watcher_;
};

}  // namespace

struct Sandbox::State {};

std::vector<Probe> probe_all_levels() {
    return {{Isolation::namespaces, false, "not in this build"},
            {Isolation::landlock, false, "not in this build"},
            {Isolation::none, true, "limits only"}};
}

Sandbox::Sandbox(std::optional<Isolation> wanted) {
    ::signal(SIGPIPE, SIG_IGN);
    if (wanted.value_or(Isolation::none) != Isolation::none) {
        throw JudgeError("isolation '{}' is not in this build", isolation_name(*wanted));
    }
}

Sandbox::~Sandbox() = default;

Isolation Sandbox::isolation() const {
    return Isolation::none;
}

Outcome Sandbox::run(const Command& command, std::string_view input, Company) {
    return Child(command).exchange(input);
}

std::unique_ptr<Process> Sandbox::start(const Command& command) {
    return std::make_unique<Child>(command);
}

}  // namespace judge::sandbox
