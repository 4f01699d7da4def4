#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <string_view>

#include "sandbox/sandbox.hpp"

namespace judge::problem {

/// Trades one line for another with a long-lived process.
class LineChannel {
public:
    explicit LineChannel(std::unique_ptr<sandbox::Process> process) : process_(std::move(process)) {}

    /// Throws JudgeError, with the end of its stderr, if the process ends, stays silent for `patience`, or
    /// says more than one line. The channel is then of no more use.
    std::string exchange(std::string request, std::chrono::milliseconds patience);

private:
    void send_some(std::string_view& unsent);
    void receive_some(std::string& reply);
    [[noreturn]] void give_up(const std::string& cause);

    std::unique_ptr<sandbox::Process> process_;
};

}  // namespace judge::problem
