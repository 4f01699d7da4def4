#include "sandbox/ceilings.hpp"

#include <csignal>

#include "base/error.hpp"
#include "base/strings.hpp"

namespace judge::sandbox {
namespace {

constexpr std::size_t usual_tasks = 256;  // the limit counts all of the user's processes

}  // namespace

void require_stack(const Ceilings& ceilings, std::size_t wanted) {
    if (ceilings.stack >= wanted) return;
    throw JudgeError(
        "the program may have run out of stack: this machine limits the stack to {} in place of {}; raise "
        "its hard limit (ulimit -Hs)",
        size_text(ceilings.stack), size_text(wanted));
}

void require_room(const Ceilings& ceilings, std::size_t wanted) {
    if (ceilings.address_space < wanted) {
        throw JudgeError(
            "the program may have failed because this machine limits its address space to {}; raise the "
            "hard limit (ulimit -Hv and -Hd)",
            size_text(ceilings.address_space));
    }
    if (ceilings.tasks < usual_tasks) {
        throw JudgeError(
            "the program may have failed because this machine allows only {} threads and processes; raise "
            "the hard limit (ulimit -Hu)",
            ceilings.tasks);
    }
}

void require_own_limits(const Outcome& outcome, const Limits& limits) {
    const Ceilings& ceilings = outcome.ceilings;
    if (outcome.signal == SIGXFSZ && ceilings.file_size < limits.scratch) {
        throw JudgeError("this machine limits a file to {}; raise the hard limit (ulimit -Hf)",
                         size_text(ceilings.file_size));
    }
    const bool was_killed =
        (outcome.signal == SIGKILL || outcome.signal == SIGXCPU) && !outcome.hit_a_limit();
    const auto seconds = std::chrono::ceil<std::chrono::seconds>(outcome.cpu).count();
    if (was_killed && static_cast<std::size_t>(seconds) >= ceilings.cpu_seconds) {
        throw JudgeError("this machine ends a program after {}; raise the hard limit (ulimit -Ht)",
                         counted(ceilings.cpu_seconds, "second"));
    }
}

}  // namespace judge::sandbox
