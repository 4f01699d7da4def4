#include "toolchain/running/cause.hpp"

#include <utility>

namespace judge::toolchain {
namespace {

constexpr std::pair<Cause, std::string_view> worded_causes[] = {
    {Cause::time_limit, "time limit"},
    {Cause::idle, "idle"},
    {Cause::memory_limit, "memory limit"},
    {Cause::out_of_memory, "out of memory"},
    {Cause::stack_overflow, "stack overflow"},
    {Cause::output_limit, "output limit"},
    {Cause::uncaught_exception, "uncaught exception"},
    {Cause::failed_assertion, "failed assertion"},
    {Cause::panic, "panic"},
    {Cause::fatal_error, "fatal error"},
    {Cause::memory_error, "memory error"},
    {Cause::undefined_behaviour, "undefined behaviour"},
    {Cause::segmentation_fault, "segmentation fault"},
    {Cause::bus_error, "bus error"},
    {Cause::arithmetic_error, "arithmetic error"},
    {Cause::abort, "abort"},
    {Cause::illegal_instruction, "illegal instruction"},
    {Cause::trap, "trap"},
    {Cause::forbidden_system_call, "forbidden system call"},
    {Cause::broken_pipe, "broken pipe"},
    {Cause::killed, "killed"},
    {Cause::other_signal, "signal"},
    {Cause::exit_status, "exit status"},
    {Cause::early_exit, "early exit"},
    {Cause::wrong_signature, "wrong signature"},
    {Cause::wrong_type, "wrong type"},
    {Cause::unreadable_output, "unreadable output"},
};

}  // namespace

std::string_view cause_words(Cause cause) {
    for (const auto& [each, words] : worded_causes) {
        if (each == cause) return words;
    }
    return "";
}

Cause parse_cause(std::string_view words) {
    for (const auto& [cause, each] : worded_causes) {
        if (each == words) return cause;
    }
    return Cause::none;
}

}  // namespace judge::toolchain
