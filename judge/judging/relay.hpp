#pragma once

// Carries a conversation between a submission and a validator, and sees which of them ends first.

#include <chrono>
#include <string>

#include "sandbox/sandbox.hpp"

namespace judge::judging {

struct Conversation {
    sandbox::Outcome submission;
    sandbox::Outcome validator;
    bool validator_ended_first = false;
    /// Between the last byte of either side and the submission's end.
    std::chrono::microseconds final_silence{};
    /// The start and the end, as lines that begin with `>` for the submission and `<` for the validator. Safe
    /// to print.
    std::string transcript;
};

/// Runs both to their ends. Neither sees the other's pipes close before the other's end has been noted, so
/// an ending that is caused by the other's is always second. A validator that ends first, and not with the
/// exit status 42, ends the submission too. Throws JudgeError.
Conversation relay(sandbox::Sandbox& sandbox, const sandbox::Command& submission,
                   const sandbox::Command& validator);

}  // namespace judge::judging
