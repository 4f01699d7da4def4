#pragma once

#include <string_view>

namespace judge::toolchain {

/// Why a run gave no answer. It says nothing of the input, so it may be shown for a hidden case.
enum class Cause {
    none,

    // Limits.
    time_limit,
    idle,
    memory_limit,
    out_of_memory,
    stack_overflow,
    output_limit,

    // What the language's runtime or a sanitizer reported.
    uncaught_exception,
    failed_assertion,
    panic,
    fatal_error,
    memory_error,
    undefined_behaviour,

    // Signals.
    segmentation_fault,
    bus_error,
    arithmetic_error,
    abort,
    illegal_instruction,
    trap,
    forbidden_system_call,
    broken_pipe,
    killed,  // as the system does when memory runs short
    other_signal,

    // It ended by itself.
    exit_status,
    early_exit,
    wrong_signature,
    wrong_type,
    unreadable_output,
};

/// "stack overflow". Graded folders store these words, so they never change. Empty for `none`.
std::string_view cause_words(Cause cause);

/// The reverse of cause_words; `none` for any other text.
Cause parse_cause(std::string_view words);

}  // namespace judge::toolchain
