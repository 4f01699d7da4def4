#pragma once

#include <string>
#include <vector>

#include "toolchain/running/program.hpp"
#include "toolchain/table/language_settings.hpp"

namespace judge::toolchain {

/// What is known about a program beside how one run went.
struct EndingContext {
    const LanguageSettings& settings;
    const Words& file_names;       // the user's
    std::size_t memory_limit = 0;  // the problem's
    std::size_t output_limit = 0;
};

/// For an outcome that failed, or whose log shows that a thread died: sets the ending, cause and message of
/// `execution`, whose log and time limit are already there.
void explain_ending(const sandbox::Outcome& outcome, const EndingContext& context, Execution& execution);

}  // namespace judge::toolchain
