#include "sandbox/runner.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdlib>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/locations.hpp"
#include "base/temp_dir.hpp"
#include "sandbox/aftermath.hpp"
#include "sandbox/filters.hpp"
#include "sandbox/machine.hpp"
#include "sandbox/view.hpp"

namespace judge::sandbox {
namespace {

fs::path fork_library_path() {
    return helper_program_path("sandbox-fork.so");
}

/// A file rather than a pipe: nobody has to feed it, so a busy judge cannot make a program look idle.
Fd sealed_file(std::string_view bytes) {
    Fd file(::memfd_create("input", MFD_CLOEXEC | MFD_ALLOW_SEALING));
    constexpr int seals = F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL;
    if (!file || !write_all(file.get(), bytes) || ::lseek(file.get(), 0, SEEK_SET) != 0 ||
        ::fcntl(file.get(), F_ADD_SEALS, seals) != 0) {
        throw_errno("hold a program's input in memory");
    }
    return file;
}

/// Keeps "no limit", however a caller spells it, from overflowing.
Limits finite(Limits limits) {
    constexpr std::chrono::milliseconds year = std::chrono::hours(24 * 365);
    constexpr std::size_t tebibyte = mib * mib;
    return {std::min(limits.cpu, year), std::min(limits.wall, year), std::min(limits.memory, tebibyte),
            std::min(limits.output, tebibyte), std::min(limits.scratch, tebibyte)};
}

/// Equal for commands that can share a worker. A mount or a Landlock rule holds on to a file and not to its
/// name, so a file that was replaced needs a new worker.
std::string worker_key(const Command& command) {
    if (command.arguments.empty()) throw JudgeError("cannot start a command that names no program");
    std::string key = encode(command.limits.scratch) + encode(command.pages);
    const auto add = [&](const std::string& path) {
        struct stat status {};
        if (::stat(path.c_str(), &status) != 0) return false;
        key += encode(path) + encode(status.st_dev) + encode(status.st_ino);
        return true;
    };
    const std::string& program = command.arguments.front();
    if (!add(program)) throw StartError("cannot start {}: {}", program, errno_text());
    for (const fs::path& path : command.readable) {
        if (!add(path.native())) throw_errno("find " + path.native());
    }
    if (command.work_folder) {
        key += "work";
        if (!add(command.work_folder->native())) throw_errno("work in " + command.work_folder->native());
    }
    if (command.startup == Startup::fork_server) {
        key += encode(command.arguments) + encode(command.environment) + encode(command.limits.memory);
    }
    return key;
}

}  // namespace

class Runner::Conversation : public Process {
public:
    Conversation(Runner& runner, Command command) : runner_(runner), command_(std::move(command)) {
        command_.startup = Startup::each_run;
        lease_ = runner_.lease_worker(command_);
        Fd their_input, their_output;
        std::tie(their_input, input_) = reader_and_writer();
        std::tie(output_, their_output) = reader_and_writer();
        ::fcntl(input(), F_SETFL, O_NONBLOCK);
        ::fcntl(output(), F_SETFL, O_NONBLOCK);
        lease_.worker->send(runner_.make_request(command_), {their_input.get(), their_output.get()});
        lease_.worker->receive();
    }
    ~Conversation() override {
        if (report_) runner_.end_lease(std::move(lease_), *report_);
    }

    int input() const override { return input_.get(); }
    int output() const override { return output_.get(); }
    void close_input() override { input_.reset(); }
    void close_output() override { output_.reset(); }
    void kill() override { lease_.worker->stop_run(); }

    Outcome wait() override {
        if (!report_) {
            report_ = runner_.await_report(*lease_.worker);
            examine_crash(command_, report_->outcome);
            if (command_.work_folder) mark_executables(*command_.work_folder);
        }
        return report_->outcome;
    }

private:
    Runner& runner_;
    Command command_;
    Lease lease_;
    Fd input_, output_;
    std::optional<Report> report_;
};

Runner::Runner(Isolation isolation) : isolation_(isolation) {
    for (const char* part : {"kit", "kit/problems", "kit/solutions", "kit/testdata"}) hide(shared_path(part));
    for (const fs::path& folder : {cache_folder(), state_folder(), config_folder(), system_temp_folder()})
        hide(folder);
    if (const char* home = std::getenv("HOME")) hide(home);
}

void Runner::hide(const fs::path& path) {
    std::error_code error;
    fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
    if (error) return;  // what the judge cannot reach, a program cannot either
    if (!real.has_filename()) real = real.parent_path();
    const std::lock_guard lock(hidden_mutex_);
    if (std::find(hidden_.begin(), hidden_.end(), real) == hidden_.end()) hidden_.push_back(real);
}

Outcome Runner::run(const Command& command, std::string_view input) {
    Lease lease = lease_worker(command);
    lease.worker->send(make_request(command), {sealed_file(input).get()});
    Report report = await_report(*lease.worker);
    report.outcome.answer = lease.worker->take_answer(report.answer_size);
    end_lease(std::move(lease), report);
    examine_crash(command, report.outcome);
    if (command.work_folder) mark_executables(*command.work_folder);
    return std::move(report.outcome);
}

std::unique_ptr<Process> Runner::start(const Command& command) {
    return std::make_unique<Conversation>(*this, command);
}

Runner::Lease Runner::lease_worker(const Command& command) {
    if (stop_.stop_requested()) throw Cancelled();
    Lease lease{worker_key(command), nullptr};
    std::unique_lock lock(hidden_mutex_);
    lease.key += encode(hidden_.size());
    lease.worker = pool_.take(lease.key);
    if (lease.worker) return lease;
    const std::vector<fs::path> hidden = hidden_;
    lock.unlock();

    lease.worker = std::make_unique<Worker>();
    std::vector<fs::path> readable = command.readable;
    readable.emplace_back(command.arguments.front());
    if (command.startup == Startup::fork_server) readable.push_back(fork_library_path());
    lease.worker->set_up({.isolation = isolation_,
                          .view = make_view(readable, command.work_folder, hidden),
                          .scratch = finite(command.limits).scratch,
                          .temp_folder = system_temp_folder(),
                          .allow_list = isolation_ == Isolation::none ? "" : allow_list(),
                          .allocation_filter = allocation_filter(),
                          .stream_filter = stream_filter(),
                          .pages = command.pages});
    return lease;
}

Report Runner::await_report(Worker& worker) const {
    const std::stop_callback kill_at_stop(stop_, [&] { worker.stop_run(); });
    Report report = worker.receive();
    if (stop_.stop_requested()) throw Cancelled();
    return report;
}

void Runner::end_lease(Lease lease, const Report& report) {
    if (report.reusable) {
        pool_.put_back(std::move(lease.key), std::move(lease.worker));
    } else {
        pool_.retire(std::move(lease.worker));
    }
}

Request Runner::make_request(const Command& command) const {
    Request request{command.arguments, command.environment, finite(command.limits), command.children,
                    command.answer_channel};
    const bool forked = command.startup == Startup::fork_server;
    if (forked) request.fork_library = fork_library_path();
    if (isolation_ == Isolation::none) return request;

    // A filter cannot tell a program's children from other processes. A kernel that confines signals can.
    const bool reaches_only_its_own =
        command.children == Children::allowed && !forked &&
        (isolation_ == Isolation::namespaces || landlock_version() >= landlock_scoped_version);
    request.filter =
        program_filter(command.children, reaches_only_its_own ? Signals::to_any_in_reach : Signals::to_itself,
                       command.work_folder ? FileAttributes::ignored : FileAttributes::refused);
    return request;
}

}  // namespace judge::sandbox
