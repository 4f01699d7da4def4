#include "judging/interaction.hpp"

#include "base/temp_dir.hpp"
#include "judging/relay.hpp"
#include "problem/included_files.hpp"

namespace judge::judging {
namespace {

/// The sandbox ends a program that waits too long, but a wait for a slow validator, or for many small
/// replies, is not the program's fault.
bool was_kept_waiting(const Conversation& conversation) {
    const sandbox::Outcome& outcome = conversation.submission;
    if (!outcome.wall_exceeded || outcome.cpu_exceeded || conversation.validator_ended_first) return false;
    return conversation.final_silence * 2 < outcome.wall ||
           conversation.validator.cpu * 8 > conversation.final_silence;
}

}  // namespace

Interaction interact(problem::Oracle& oracle, const toolchain::Program& program,
                     const problem::Case& complete, const toolchain::CaseLimits& limits,
                     sandbox::Scheduling scheduling) {
    sandbox::Command submission = program.command(limits);
    const auto longest_wait = submission.limits.wall + oracle.problem().jury_patience;
    for (;; submission.limits.wall = std::min(submission.limits.wall * 4, longest_wait)) {
        std::optional<TempDir> work;
        if (const auto& files = problem::working_files(program); !files.empty())
            submission.work_folder = work.emplace(problem::folder_with(files)).path();
        const problem::ValidatorCall call = oracle.validators().call(complete);
        sandbox::Command validator = call.command();
        // It is idle while the submission runs, which on a busy machine is far longer than its limit.
        validator.limits.wall += submission.limits.wall * 10;

        sandbox::Sandbox& sandbox = oracle.toolchain().sandbox();
        Conversation conversation;
        sandbox.as_one_run(scheduling, [&] { conversation = relay(sandbox, submission, validator); });
        if (was_kept_waiting(conversation) && submission.limits.wall < longest_wait) continue;

        Interaction interaction{.rejection = call.ruling(conversation.validator)};
        sandbox::Outcome& outcome = conversation.submission;
        if (interaction.rejection && conversation.validator_ended_first) {
            outcome = {.cpu = std::min<std::chrono::microseconds>(outcome.cpu, submission.limits.cpu / 2),
                       .peak_memory = outcome.peak_memory,
                       .log = std::move(outcome.log)};
        }
        const bool was_idle = outcome.wall_exceeded && !outcome.cpu_exceeded;
        interaction.execution = program.interpret(std::move(outcome), limits);
        interaction.execution.answer.reset();
        interaction.execution.output = std::move(conversation.transcript);
        if (was_idle) interaction.execution.message += "; is the output flushed after every line?";
        if (interaction.execution.ending != toolchain::Ending::answered) interaction.rejection.reset();
        return interaction;
    }
}

}  // namespace judge::judging
