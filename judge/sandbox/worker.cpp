#include "sandbox/worker.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <cerrno>
#include <csignal>

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/parallel.hpp"
#include "sandbox/sandbox.hpp"

namespace judge::sandbox {
namespace {

/// In a session of its own, out of reach of the terminal's signals, with `socket` as its input.
pid_t spawn_worker(int socket) {
    std::string program = helper_program_path("sandbox-worker");
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    sigset_t all;
    ::sigfillset(&all);
    ::posix_spawnattr_setsigdefault(&attributes, &all);
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);
    char* const arguments[] = {program.data(), nullptr};
    char* const environment[] = {nullptr};
    pid_t pid = -1;
    const int error = ::posix_spawn(&pid, program.c_str(), &actions, &attributes, arguments, environment);
    ::posix_spawnattr_destroy(&attributes);
    ::posix_spawn_file_actions_destroy(&actions);
    errno = error;
    if (error != 0) throw_errno("start " + program);
    return pid;
}

}  // namespace

Worker::Worker() : answers_(::memfd_create("answer", MFD_CLOEXEC)) {
    if (!answers_) throw_errno("make a file in memory");
    int ends[2];
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        throw_errno("make a pair of sockets");
    socket_.reset(ends[0]);
    const Fd theirs(ends[1]);
    pid_ = spawn_worker(theirs.get());
}

Worker::~Worker() {
    ::shutdown(socket_.get(), SHUT_RDWR);
    while (::waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

void Worker::set_up(Setup setup) {
    const Fd judge_state(::open("/proc/self/stat", O_RDONLY | O_CLOEXEC));
    if (!judge_state) throw_errno("read /proc");
    if (!send_message(socket_.get(), encode(std::move(setup)), {answers_.get(), judge_state.get()}))
        dismiss();
}

void Worker::send(Request request, const std::vector<int>& descriptors) {
    // If the worker has gone, `receive` tells why.
    if (!send_message(socket_.get(), encode(std::move(request)), descriptors)) dismiss();
}

void Worker::stop_run() {
    send_message(socket_.get(), {});
}

Report Worker::receive() {
    const std::optional<Message> message = receive_message(socket_.get());
    if (!message) throw JudgeError("the sandbox's worker process ended without a result");
    Report report = decode<Report>(message->bytes);
    if (report.could_not_start) throw StartError("{}", report.failure);
    if (!report.failure.empty()) throw JudgeError("{}", report.failure);
    return report;
}

std::string Worker::take_answer(std::size_t size) {
    std::string answer(size, '\0');
    for (std::size_t filled = 0; filled < size;) {
        const ssize_t count =
            ::pread(answers_.get(), answer.data() + filled, size - filled, static_cast<off_t>(filled));
        if (count <= 0) throw_errno("read a program's answer");
        filled += static_cast<std::size_t>(count);
    }
    if (size > mib && ::ftruncate(answers_.get(), 0) != 0) throw_errno("free a program's answer");
    return answer;
}

bool Worker::has_gone() const {
    pollfd socket{socket_.get(), POLLRDHUP, 0};
    return ::poll(&socket, 1, 0) > 0;
}

void Worker::dismiss() {
    ::shutdown(socket_.get(), SHUT_WR);
}

WorkerPool::WorkerPool() : capacity_(2 * available_cores() + 4) {}

WorkerPool::~WorkerPool() {
    for (Idle& idle : idle_) idle.worker->dismiss();
}

std::unique_ptr<Worker> WorkerPool::take(const std::string& key) {
    const std::lock_guard lock(mutex_);
    for (auto at = idle_.begin(); at != idle_.end(); ++at) {
        if (at->key != key || at->worker->has_gone()) continue;
        std::unique_ptr<Worker> worker = std::move(at->worker);
        idle_.erase(at);
        return worker;
    }
    return nullptr;
}

void WorkerPool::put_back(std::string key, std::unique_ptr<Worker> worker) {
    std::unique_lock lock(mutex_);
    idle_.push_front({std::move(key), std::move(worker)});
    if (idle_.size() <= capacity_) return;
    std::unique_ptr<Worker> oldest = std::move(idle_.back().worker);
    idle_.pop_back();
    lock.unlock();
    retire(std::move(oldest));
}

void WorkerPool::retire(std::unique_ptr<Worker> worker) {
    worker->dismiss();
    std::unique_ptr<Worker> overdue;  // waited for once the lock is free
    const std::lock_guard lock(mutex_);
    ending_.remove_if([](const auto& ending) { return ending->has_gone(); });
    ending_.push_back(std::move(worker));
    if (ending_.size() <= capacity_) return;
    overdue = std::move(ending_.front());
    ending_.pop_front();
}

}  // namespace judge::sandbox
