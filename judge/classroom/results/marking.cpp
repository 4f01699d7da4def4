#include "classroom/results/marking.hpp"

#include <fmt/core.h>

#include <set>

#include "base/limits.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "problem/validators.hpp"
#include "toolchain/running/program.hpp"
#include "value/json_form.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t kept_message_bytes = 300;
constexpr std::size_t kept_value_bytes = 600;
constexpr std::size_t kept_log_bytes = 1500;
constexpr std::size_t kept_compile_log_bytes = 6000;

std::string shown_value(const value::Signature& signature, const value::Type& type,
                        const value::Value& shown) {
    if (signature.raw) return printable(elide_middle(shown.text(), kept_value_bytes));
    return shown.is_none() ? "none" : value::brief(type, shown, kept_value_bytes);
}

std::string shown_input(const value::Signature& signature, const value::Value& input) {
    if (signature.raw) return shown_value(signature, signature.input, input);
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < signature.input.parts.size(); ++i)
        lines.push_back(signature.input.field_names[i] + " = " +
                        shown_value(signature, signature.input.parts[i], input[i]));
    return join(lines, "\n");
}

FailureDetail detail_of(const judging::CaseResult& each, std::size_t index,
                        const value::Signature& signature) {
    return {.index = index,
            .verdict = each.verdict,
            .message = elide_middle(problem::message_for_team(each.message), kept_log_bytes),
            .input = each.input ? shown_input(signature, *each.input) : "",
            .expected = each.expected ? shown_value(signature, signature.answer, *each.expected) : "",
            .got = each.got ? shown_value(signature, signature.answer, *each.got)
                            : elide_middle(each.output, kept_value_bytes),
            .log = elide_middle(each.log, kept_log_bytes)};
}

std::string mistake_of(const judging::Result& result) {
    if (result.verdict == judging::Verdict::compile_error) return "It does not compile.";
    const judging::CaseResult* failure = result.first_failure();
    if (failure == nullptr || result.verdict == judging::Verdict::judge_error) return "";
    if (!result.hints.empty()) return result.hints[0];
    // What follows a symptom's colon differs among those who made the same mistake.
    const std::string kind = failure->symptom.empty()
                                 ? std::string(cause_words(failure->cause))
                                 : failure->symptom.substr(0, failure->symptom.find(':'));
    return fmt::format(
        "{}{}, first on the case {}.", capitalised(verdict_words(failure->verdict)),
        kind.empty() || kind == verdict_words(failure->verdict) ? "" : " (" + printable(kind) + ")",
        failure->name);
}

}  // namespace

Marking marking_of(const judging::Result& result, const value::Signature& signature) {
    Marking marking{.verdict = result.verdict,
                    .score = result.score,
                    .style = std::string(style_name(result.style)),
                    .compile_log = elide_middle(result.compile_log, kept_compile_log_bytes),
                    .judge_error = result.judge_error,
                    .mistake = mistake_of(result),
                    .hints = result.hints,
                    .notes = result.notes,
                    .may_vary = result.build_may_vary};
    for (const judging::GroupResult& group : result.groups)
        marking.groups.push_back({group.verdict, group.passed, group.score, group.baseline});
    std::set<std::string> failed_groups;
    for (std::size_t i = 0; i < result.cases.size(); ++i) {
        const judging::CaseResult& each = result.cases[i];
        marking.time_limit_ms = std::max<std::int64_t>(marking.time_limit_ms, each.time_limit.count());
        marking.cases.push_back({each.verdict, judging::whole_milliseconds(each.cpu),
                                 static_cast<std::int64_t>(each.peak_memory / kib), each.cause,
                                 elide_middle(each.message, kept_message_bytes)});
        if (each.cause == toolchain::Cause::killed) marking.may_vary = true;
        if (each.varies) marking.unsteady_cases.push_back(printable(each.name));
        if (is_failure(each.verdict) && failed_groups.insert(each.group).second)
            marking.failures.push_back(detail_of(each, i, signature));
    }
    if (result.counterexample) marking.counterexample = detail_of(*result.counterexample, 0, signature);
    return marking;
}

}  // namespace judge::classroom
