#include "report/verification_text.hpp"

#include <fmt/core.h>

#include <cmath>
#include "base/printable.hpp"
#include "base/strings.hpp"

namespace judge::report {
namespace {

std::string solution_table(const std::vector<service::SolutionOutcome>& outcomes, const Terminal& terminal) {
    std::vector<std::vector<std::string>> rows{{"", "verdict", "score"}};
    for (const judging::GroupResult& group : outcomes.front().result.groups) {
        rows[0].push_back(group.name.empty() ? "cases" : printable(group.name));
    }
    for (const service::SolutionOutcome& outcome : outcomes) {
        const std::string code(verdict_code(outcome.result.verdict));
        rows.push_back({printable(outcome.solution.name),
                        outcome.as_declared ? code : terminal.paint(Ink::bad, code + " !"),
                        score_text(outcome.result.score)});
        for (const judging::GroupResult& group : outcome.result.groups) {
            rows.back().emplace_back(is_failure(group.verdict) ? verdict_code(group.verdict) : ".");
        }
    }
    for (std::string& heading : rows[0]) heading = terminal.paint(Ink::faint, heading);
    return table(rows, "  ");
}

}  // namespace

std::string verification_text(const service::Verification& verification, const Terminal& terminal) {
    const bool is_sound = verification.faults.empty();
    std::string text =
        fmt::format("{}: {}", terminal.paint(Ink::bold, printable(verification.problem)),
                    is_sound ? terminal.paint(Ink::good, "ok")
                             : terminal.paint(Ink::bad, counted(verification.faults.size(), "fault")));
    if (is_sound) {
        text += " (" + counted(verification.case_count, "case");
        if (const double share = verification.reference_time_share; share > 0)
            text += fmt::format("; the reference needs {:.0f}% of the time limit", std::ceil(100 * share));
        text += ')';
    }
    text += '\n';
    if (!verification.solutions.empty()) text += solution_table(verification.solutions, terminal);
    if (const auto& constant = verification.constant) {
        text += terminal.wrap("  ", fmt::format("the best constant answer, {}, scores {}", constant->answer,
                                                score_text(constant->result.score)));
    }
    for (const std::string& note : verification.notes)
        text += terminal.wrap(terminal.paint(Ink::warning, "  note: "), printable(note));
    for (const std::string& fault : verification.faults)
        text += terminal.wrap(terminal.paint(Ink::bad, "  fault: "), printable(fault));
    return text;
}

}  // namespace judge::report
