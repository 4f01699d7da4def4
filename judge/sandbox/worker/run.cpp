#include "sandbox/worker/run.hpp"

#include <poll.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "sandbox/worker/privileges.hpp"
#include "sandbox/worker/processes.hpp"
#include "sandbox/worker/streams.hpp"
#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using std::chrono::microseconds;

constexpr auto sample_period = 10ms;  // of memory, CPU time and the number of threads
constexpr auto survey_period = 40ms;  // of idleness and files, which cost more to look at

class Run {
public:
    Run(Workplace& workplace, const Request& request, std::vector<Fd> descriptors)
        : workplace_(workplace),
          limits_(request.limits),
          is_one_process_(request.children == Children::denied && workplace.isolation != Isolation::none),
          shared_memory_room_(limits_.memory) {
        const bool interactive = descriptors.size() > 1;
        Pipe answer, log;
        pid_ = workplace.launcher.launch(request, descriptors.at(0).get(),
                                         interactive ? descriptors[1].get() : answer.writer.get(),
                                         log.writer.get());
        started_ = last_survey_ = Clock::now();
        if (!interactive) answer_pipe_ = without_blocking(std::move(answer.reader));
        log_pipe_ = without_blocking(std::move(log.reader));
        descriptors.clear();
        if (interactive) send_message(judge_socket, encode(Report{}));
    }

    Report supervise() {
        for (auto next_sample = started_ + sample_period; !status_;) {
            attend(std::chrono::ceil<std::chrono::milliseconds>(next_sample - Clock::now()));
            if (status_ || Clock::now() < next_sample) continue;
            if (!killed_) sample();
            next_sample = Clock::now() + (is_idle_ ? survey_period : sample_period);
        }
        outcome_.wall = std::chrono::duration_cast<microseconds>(Clock::now() - started_);
        if (!is_one_process_) end_descendants(pid_, workplace_.launcher.server(), ended_);
        // No writer is left, unless an unconfined program gave its pipes away.
        for (bool more = true; more && !outcome_.output_exceeded;) more = drain_streams();
        return conclude();
    }

private:
    void attend(std::chrono::milliseconds timeout) {
        pollfd events[] = {{answer_pipe_.get(), POLLIN, 0},
                           {log_pipe_.get(), POLLIN, 0},
                           {workplace_.allocations.descriptor(), POLLIN, 0},
                           {workplace_.child_signals.get(), POLLIN, 0},
                           {judge_socket, POLLIN, 0}};
        must(::poll(events, std::size(events), static_cast<int>(std::max(timeout, 0ms).count())),
             "watch a program");
        if (events[0].revents != 0) take_answer();
        if (events[1].revents != 0) log_.append(read_some(log_pipe_));
        if (events[2].revents != 0) {
            was_refused_memory_ |=
                workplace_.allocations.rule(shared_memory_room_) == AllocationWatch::Ruling::refused;
        }
        if (events[3].revents != 0) reap();
        if (events[4].revents != 0) {
            if (!receive_message(judge_socket)) throw std::runtime_error("the judge has gone");
            kill();
        }
    }

    bool drain_streams() {
        pollfd events[] = {{answer_pipe_.get(), POLLIN, 0}, {log_pipe_.get(), POLLIN, 0}};
        if ((!answer_pipe_ && !log_pipe_) || ::poll(events, std::size(events), 0) <= 0) return false;
        if (events[0].revents != 0) take_answer();
        if (events[1].revents != 0) log_.append(read_some(log_pipe_));
        return true;
    }

    /// The answer goes to a file, since the worker's own peak memory is the least that a program can show.
    void take_answer() {
        std::string_view bytes = read_some(answer_pipe_);
        if (bytes.size() > limits_.output - answer_size_) {
            bytes = bytes.substr(0, limits_.output - answer_size_);
            outcome_.output_exceeded = true;
            kill();
        }
        while (!bytes.empty()) {
            const auto count =
                static_cast<std::size_t>(must(::pwrite(workplace_.answers.get(), bytes.data(), bytes.size(),
                                                       static_cast<off_t>(answer_size_)),
                                              "keep a program's answer"));
            answer_size_ += count;
            bytes.remove_prefix(count);
        }
    }

    void reap() {
        signalfd_siginfo signal{};
        must(::read(workplace_.child_signals.get(), &signal, sizeof signal), "learn of a program's end");
        int status = 0;
        rusage usage{};
        for (pid_t pid = 0; (pid = ::wait4(-1, &status, WNOHANG | __WALL, &usage)) > 0;) {
            if (pid == workplace_.launcher.server()) {
                workplace_.launcher.note_server_ended();
                continue;
            }
            ended_.add(usage);
            if (pid == pid_) status_ = status;
        }
    }

    void kill() {
        killed_ = true;
        if (status_) return;
        ::kill(-pid_, SIGKILL);
        ::kill(pid_, SIGKILL);
    }

    void sample() {
        const std::vector<pid_t> processes =
            is_one_process_ ? std::vector{pid_} : descendants(workplace_.launcher.server());
        const Usage usage = measure(processes);
        outcome_.cpu = std::max(outcome_.cpu, ended_.cpu + usage.cpu);
        outcome_.peak_memory = std::max(outcome_.peak_memory, usage.memory);
        outcome_.peak_stack = std::max(outcome_.peak_stack, usage.stack);
        had_too_many_tasks_ = usage.tasks > max_tasks;
        if (Clock::now() - last_survey_ >= survey_period) survey(processes);
        if (outcome_.cpu > limits_.cpu || outcome_.peak_memory > limits_.memory || had_too_many_tasks_ ||
            outcome_.wall_exceeded || outcome_.output_exceeded) {
            kill();
        }
    }

    void survey(const std::vector<pid_t>& processes) {
        // A long gap is the machine's doing, and one look says little about it.
        const Clock::time_point now = Clock::now();
        const Clock::duration period = std::min<Clock::duration>(now - last_survey_, 3 * survey_period);
        last_survey_ = now;
        // A busy program is charged only what it got of a core. So is one that may be waiting for a judge
        // that was stopped, as by Ctrl-Z.
        const bool is_held_up = is_stopped(workplace_.judge_state);
        if (!is_held_up) surveyed_ += period;
        const microseconds worked = outcome_.cpu - std::exchange(cpu_at_last_survey_, outcome_.cpu);
        const bool busy = any_is_busy(processes);
        is_idle_ = !busy && worked == 0us;
        charged_ += busy || is_held_up ? std::min<Clock::duration>(period, worked) : period;
        outcome_.wall_exceeded = charged_ > limits_.wall;
        outcome_.output_exceeded |= workplace_.folder.holds_more_than(limits_.scratch, processes);
        if (surveyed_ > 60s + 50 * limits_.wall) {
            throw std::runtime_error("the machine is too busy to time a program; use fewer jobs");
        }
    }

    Report conclude() {
        if (WIFSIGNALED(*status_)) {
            outcome_.signal = WTERMSIG(*status_);
        } else {
            outcome_.exit_status = WEXITSTATUS(*status_);
        }
        outcome_.cpu = std::max(outcome_.cpu, ended_.cpu);
        outcome_.peak_memory = std::max(outcome_.peak_memory, ended_.peak_memory);
        outcome_.cpu_exceeded = outcome_.cpu > limits_.cpu;
        outcome_.memory_exceeded =
            outcome_.peak_memory > limits_.memory || (was_refused_memory_ && *status_ != 0 && !killed_);
        const bool pristine = workplace_.folder.is_pristine();
        outcome_.output_exceeded |= outcome_.signal == SIGXFSZ ||
                                    (!pristine && workplace_.folder.holds_more_than(limits_.scratch, {}));
        if (had_too_many_tasks_) {
            log_.append("\n[ended for having more than " + std::to_string(max_tasks) +
                        " threads and processes]\n");
        }
        outcome_.log = log_.text();
        outcome_.ceilings = machine_ceilings();
        return {"", std::move(outcome_), answer_size_, pristine};
    }

    Workplace& workplace_;
    const Limits limits_;
    const bool is_one_process_;
    pid_t pid_ = 0;
    std::optional<int> status_;
    bool killed_ = false;
    bool is_idle_ = false;

    Fd answer_pipe_, log_pipe_;
    std::size_t answer_size_ = 0;
    Log log_;

    Clock::time_point started_, last_survey_;
    Clock::duration surveyed_{}, charged_{};
    microseconds cpu_at_last_survey_{};
    FinalUsage ended_;
    std::size_t shared_memory_room_;
    bool was_refused_memory_ = false;
    bool had_too_many_tasks_ = false;
    Outcome outcome_;
};

}  // namespace

Report run_program(Workplace& workplace, const Request& request, std::vector<Fd> descriptors) {
    Run run(workplace, request, std::move(descriptors));
    return run.supervise();
}

}  // namespace judge::sandbox::worker
