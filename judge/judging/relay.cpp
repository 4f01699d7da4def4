#include "judging/relay.hpp"

#include <poll.h>
#include <sys/eventfd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <future>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "judging/transcript.hpp"
#include "problem/validators.hpp"

namespace judge::judging {
namespace {

using RelayClock = std::chrono::steady_clock;

constexpr std::size_t most_unsent_bytes = 16 * mib;

/// One of the two programs. A thread waits for its end, and takes a number from `endings`.
class Party {
public:
    Party(sandbox::Sandbox& sandbox, const sandbox::Command& command, std::atomic<int>& endings)
        : bell_(::eventfd(0, EFD_CLOEXEC)) {
        if (!bell_) throw_errno("make an event descriptor");
        process_ = sandbox.start(command);
        waiter_ = std::async(std::launch::async, [this, &endings] {
            try {
                outcome = process_->wait();
            } catch (...) {
                ::eventfd_write(bell_.get(), 1);
                throw;
            }
            place = ++endings;
            ::eventfd_write(bell_.get(), 1);
        });
    }
    ~Party() {
        try {
            kill();
        } catch (const JudgeError&) {
            return;  // the worker has gone, and the waiting thread ends with it
        }
    }

    pollfd ending() const { return {has_ended() ? -1 : bell_.get(), POLLIN, 0}; }
    pollfd speech(const Party& listener) const {
        const bool is_wanted = !is_silent_ && listener.unsent_.size() - listener.sent_ < most_unsent_bytes;
        return {is_wanted ? process_->output() : -1, POLLIN, 0};
    }
    pollfd room() const { return {unsent_.empty() ? -1 : process_->input(), POLLOUT, 0}; }

    bool has_ended() const { return !waiter_.valid(); }
    bool has_finished() const { return has_ended() && is_silent_; }

    void note_end() {
        waiter_.get();
        stop_listening();
    }

    void kill() {
        if (!has_ended() && place == 0 && !std::exchange(is_killed_, true)) process_->kill();
    }

    /// Valid until the next call.
    std::string_view read() {
        const ssize_t count = ::read(process_->output(), buffer_.data(), buffer_.size());
        const bool must_wait = count < 0 && (errno == EINTR || (errno == EAGAIN && !has_ended()));
        if (count <= 0 && !must_wait) is_silent_ = true;
        return {buffer_.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
    }

    void tell(std::string_view bytes) {
        if (is_deaf_) return;
        unsent_ += bytes;
        if (unsent_.empty()) return;
        const ssize_t count = ::write(process_->input(), unsent_.data() + sent_, unsent_.size() - sent_);
        if (count < 0 && errno != EAGAIN && errno != EINTR) return stop_listening();
        sent_ += static_cast<std::size_t>(std::max<ssize_t>(count, 0));
        if (sent_ * 2 >= unsent_.size()) unsent_.erase(0, std::exchange(sent_, 0));
    }

    void end_input_once_sent() {
        if (unsent_.empty()) stop_listening();
    }

    sandbox::Outcome outcome;
    std::atomic<int> place = 0;

private:
    void stop_listening() {
        unsent_.clear();
        sent_ = 0;
        if (!std::exchange(is_deaf_, true)) process_->close_input();
    }

    Fd bell_;
    std::unique_ptr<sandbox::Process> process_;
    std::future<void> waiter_;  // after the process, so that it is joined first
    std::array<char, 64 * kib> buffer_{};
    std::string unsent_;
    std::size_t sent_ = 0;
    bool is_silent_ = false;
    bool is_deaf_ = false;
    bool is_killed_ = false;
};

}  // namespace

Conversation relay(sandbox::Sandbox& sandbox, const sandbox::Command& submission_command,
                   const sandbox::Command& validator_command) {
    std::atomic<int> endings = 0;
    Party validator(sandbox, validator_command, endings);
    Party submission(sandbox, submission_command, endings);
    Conversation conversation;
    Transcript transcript;
    std::size_t written = 0;
    RelayClock::time_point last_byte = RelayClock::now();

    const auto carry = [&](Party& speaker, Party& listener, char mark) {
        const std::string_view bytes = speaker.read();
        if (!bytes.empty()) last_byte = RelayClock::now();
        transcript.add(mark, bytes);
        listener.tell(bytes);
        return bytes.size();
    };
    while (!submission.has_finished() || !validator.has_finished()) {
        std::array events{submission.speech(validator),
                          validator.speech(submission),
                          submission.room(),
                          validator.room(),
                          submission.ending(),
                          validator.ending()};
        if (::poll(events.data(), events.size(), -1) < 0 && errno != EINTR) throw_errno("poll");
        if (events[0].revents != 0) written += carry(submission, validator, '>');
        if (events[1].revents != 0) carry(validator, submission, '<');
        if (events[2].revents != 0) submission.tell("");
        if (events[3].revents != 0) validator.tell("");
        if (events[4].revents != 0) {
            submission.note_end();
            conversation.final_silence =
                std::chrono::duration_cast<std::chrono::microseconds>(RelayClock::now() - last_byte);
        }
        if (events[5].revents != 0) {
            validator.note_end();
            if (validator.outcome.exit_status != problem::status_accepted) submission.kill();
        }
        if (written > submission_command.limits.output) submission.kill();
        if (submission.has_finished()) validator.end_input_once_sent();
        if (validator.has_finished()) submission.end_input_once_sent();
    }
    conversation.submission = std::move(submission.outcome);
    conversation.submission.output_exceeded |= written > submission_command.limits.output;
    conversation.validator = std::move(validator.outcome);
    conversation.validator_ended_first = validator.place == 1;
    conversation.transcript = transcript.text();
    return conversation;
}

}  // namespace judge::judging
