#include "sandbox/worker/launcher.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "sandbox/descriptors.hpp"
#include "sandbox/fork_server.hpp"
#include "sandbox/worker/privileges.hpp"
#include "sandbox/worker/processes.hpp"
#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

void add_limit(Confinement& confinement, int resource, rlim_t value) {
    value = std::min(value, hard_limit(resource));
    confinement.limits[confinement.limit_count++] = {resource, {value, value}};
}

/// The stack's layout is fixed at exec, so a fork server needs this much already.
Confinement stack_confinement(const Limits& limits) {
    Confinement confinement{};
    // The hard limit stays, since contest programs often raise the soft one themselves.
    const rlim_t most = hard_limit(RLIMIT_STACK);
    confinement.limits[confinement.limit_count++] = {RLIMIT_STACK,
                                                     {std::min<rlim_t>(limits.memory, most), most}};
    return confinement;
}

Confinement program_confinement(const Request& request) {
    Confinement confinement = stack_confinement(request.limits);
    add_limit(confinement, RLIMIT_FSIZE, request.limits.scratch);
    add_limit(confinement, RLIMIT_NOFILE, request.children == Children::allowed ? 1024 : 256);
    // In case the worker cannot act.
    add_limit(confinement, RLIMIT_CPU, static_cast<rlim_t>(request.limits.cpu.count() / 1000 + 5));
    confinement.answers_on_descriptor_3 = request.answer_channel == AnswerChannel::descriptor_3;
    if (request.filter.size() > sizeof confinement.filter) throw std::runtime_error("a filter is too long");
    std::memcpy(confinement.filter, request.filter.data(), request.filter.size());
    confinement.instruction_count = request.filter.size() / sizeof(sock_filter);
    return confinement;
}

std::vector<std::string> full_environment(std::vector<std::string> variables, const std::string& folder) {
    const std::string fixed[] = {"PATH=/usr/local/bin:/usr/bin:/bin",
                                 "LANG=C.UTF-8",
                                 "LC_ALL=C.UTF-8",
                                 "TZ=UTC0",
                                 "HOME=" + folder,
                                 "TMPDIR=" + folder};
    for (const std::string& variable : fixed) {
        const std::string name = variable.substr(0, variable.find('=') + 1);
        if (std::none_of(variables.begin(), variables.end(),
                         [&](auto& set) { return set.starts_with(name); })) {
            variables.push_back(variable);
        }
    }
    return variables;
}

/// The kernel puts the arguments and the environment at the top of the stack. Filled up to a round size, they
/// leave the stack at the same address whatever the names of the judge's folders are.
std::string padding_after(const std::vector<std::string>& arguments,
                          const std::vector<std::string>& variables) {
    constexpr std::size_t round_size = 4 * kib;
    std::size_t size = arguments.front().size();  // the program's name stands there twice
    for (const std::string& text : arguments) size += text.size();
    for (const std::string& text : variables) size += text.size();
    return "STACK_PADDING=" + std::string(round_size - size % round_size, '.');
}

std::vector<char*> pointers_to(const std::vector<std::string>& strings) {
    std::vector<char*> pointers;
    for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
    pointers.push_back(nullptr);
    return pointers;
}

/// Shared with a child until its exec.
struct Execution {
    Confinement& confinement;
    const ProgramDescriptors& descriptors;
    int server_socket;
    std::vector<char*> arguments;
    std::vector<char*> environment;
    Start start{};
};

int confine_and_execute(void* shared) {
    Execution& execution = *static_cast<Execution*>(shared);
    execution.start = confine(execution.confinement, execution.descriptors);
    if (execution.start.error != 0) return 1;
    if (execution.server_socket >= 0) ::dup2(execution.server_socket, fork_server_socket);
    sigset_t none;
    ::sigemptyset(&none);
    ::sigprocmask(SIG_SETMASK, &none, nullptr);
    ::execve(execution.arguments.front(), execution.arguments.data(), execution.environment.data());
    execution.start = failed_start("");
    return 1;
}

pid_t started_process(const Start& start, const Request& request) {
    if (start.error == 0) return start.pid;
    errno = start.error;
    if (start.failed_step[0] == '\0')
        throw ExecutionError("cannot start " + request.arguments.front() + ": " + std::strerror(start.error));
    fail(start.failed_step);
}

/// Reads what a fork server or its copy has to say. False if it has ended, or takes unreasonably long.
bool await(const Fd& from, void* data, std::size_t size) {
    pollfd events[] = {{from.get(), POLLIN, 0}, {judge_socket, POLLRDHUP, 0}};
    must(::poll(events, 2, 60'000), "wait for a fork server");
    if (events[1].revents != 0) throw std::runtime_error("the judge has gone");
    return events[0].revents != 0 && ::read(from.get(), data, size) == static_cast<ssize_t>(size);
}

}  // namespace

Launcher::Launcher(std::string folder, std::optional<LandlockRules> landlock)
    : folder_(std::move(folder)), landlock_(std::move(landlock)) {}

pid_t Launcher::launch(const Request& request, int input, int answer, int log) {
    if (!request.fork_library.empty() && !std::exchange(server_was_tried_, true)) start_server(request);
    const Fd ruleset = landlock_ ? landlock_->for_program() : Fd();
    const ProgramDescriptors descriptors{input, answer, log, ruleset.get()};
    const Confinement confinement = program_confinement(request);
    if (server_socket_) {
        if (const std::optional<pid_t> copy = copy_server(confinement, descriptors)) return *copy;
        FinalUsage not_the_programs;
        end_descendants(0, 0, not_the_programs);
        note_server_ended();
    }
    return execute(request, confinement, descriptors, -1);
}

void Launcher::note_server_ended() {
    server_ = 0;
    server_socket_.reset();
}

pid_t Launcher::execute(const Request& request, Confinement confinement,
                        const ProgramDescriptors& descriptors, int server_socket) const {
    std::vector<std::string> environment = full_environment(request.environment, folder_);
    if (server_socket >= 0) environment.push_back(fork_server_variable + ("=" + request.fork_library));
    environment.push_back(padding_after(request.arguments, environment));
    Execution execution{confinement, descriptors, server_socket, pointers_to(request.arguments),
                        pointers_to(environment)};
    alignas(16) static char stack[64 * kib];
    must(::clone(confine_and_execute, stack + sizeof stack, CLONE_VM | CLONE_VFORK | SIGCHLD, &execution),
         "start a process");
    if (execution.start.pid == 0) throw std::runtime_error("a program was killed before it could start");
    return started_process(execution.start, request);
}

void Launcher::start_server(const Request& request) {
    int ends[2];
    must(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends), "make a pair of sockets");
    Fd ours(ends[0]), theirs(ends[1]);
    // Interpreters look at their streams as they start, so these are of the kinds that a run has.
    const Fd input(must(::open("/dev/null", O_RDONLY | O_CLOEXEC), "open /dev/null"));
    const Pipe output;
    const Fd ruleset = landlock_ ? landlock_->for_fork_server() : Fd();
    Confinement confinement = stack_confinement(request.limits);
    confinement.answers_on_descriptor_3 = true;  // keeps that number from being taken
    const pid_t server =
        execute(request, confinement, {input.get(), output.writer.get(), output.writer.get(), ruleset.get()},
                theirs.get());
    theirs.reset();
    if (char ready = 0; await(ours, &ready, 1)) {
        server_ = server;
        server_socket_ = std::move(ours);
    } else {
        FinalUsage not_the_programs;
        end_descendants(server, 0, not_the_programs);
    }
}

std::optional<pid_t> Launcher::copy_server(const Confinement& confinement,
                                           const ProgramDescriptors& descriptors) const {
    Pipe news;
    Descriptors sent;
    for (const int fd :
         {news.writer.get(), descriptors.input, descriptors.answer, descriptors.log, descriptors.ruleset}) {
        if (fd >= 0) sent.add(fd);
    }
    if (send_with(server_socket_.get(), &confinement, sizeof confinement, sent) != sizeof confinement)
        return {};
    news.writer.reset();
    Start start{};
    if (!await(news.reader, &start, sizeof start) || start.error != 0) return {};
    return start.pid;
}

}  // namespace judge::sandbox::worker
