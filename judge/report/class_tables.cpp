#include "report/class_tables.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "classroom/gradebook/csv.hpp"
#include "report/junit.hpp"
#include "report/terminal.hpp"

namespace judge::report {
namespace {

judging::Result result_for_junit(const classroom::Work& work, const classroom::ProblemOutline& graded) {
    if (!work.marking) return {.verdict = judging::Verdict::compile_error, .judge_error = work.reason};
    const classroom::Marking& marking = *work.marking;
    judging::Result result{
        .verdict = marking.verdict, .compile_log = marking.compile_log, .judge_error = marking.judge_error};
    for (std::size_t i = 0; i < marking.cases.size(); ++i) {
        result.cases.push_back({.name = graded.cases[i].name,
                                .group = graded.groups[graded.cases[i].group].name,
                                .verdict = marking.cases[i].verdict,
                                .cpu = std::chrono::milliseconds(marking.cases[i].cpu_ms),
                                .message = marking.cases[i].message});
    }
    return result;
}

JunitProperties junit_properties(const classroom::Work& work, const classroom::ProblemOutline& graded) {
    JunitProperties properties;
    if (work.score())
        properties = {{"score", score_text(*work.score())}, {"max_score", score_text(graded.points)}};
    if (work.award.score)
        properties.emplace_back(work.award.is_adjusted ? "adjusted" : "penalty", work.award.reason);
    if (!work.award.comment.empty()) properties.emplace_back("comment", work.award.comment);
    return properties;
}

}  // namespace

std::string grades_csv(const classroom::ClassResults& results) {
    classroom::CsvWriter csv;
    const auto add_score = [&](std::optional<double> score) { score ? csv.number(*score) : csv.text(""); };
    csv.text("student").text("id");
    for (const classroom::ProblemOutline& graded : results.outline().problems) csv.text(graded.id);
    csv.text("total").text("note").end_row();
    for (const classroom::Row& row : results.rows()) {
        csv.text(row.identity.name).text(row.identity.id);
        for (const std::optional<double>& score : row.scores) add_score(score);
        add_score(row.total);
        csv.text(row.note).end_row();
    }
    return csv.bytes();
}

std::string class_junit(const classroom::ClassResults& results) {
    std::string suites;
    for (std::size_t row = 0; row < results.rows().size(); ++row) {
        const classroom::StudentRecord record = results.record(row);
        const classroom::Identity& student = record.identity;
        for (std::size_t i = 0; i < record.works.size(); ++i) {
            const classroom::ProblemOutline& graded = results.outline().problems[i];
            suites += junit_suite(
                result_for_junit(record.works[i], graded),
                fmt::format("{}{}{}.{}", student.name, student.id.empty() ? "" : " ", student.id, graded.id),
                junit_properties(record.works[i], graded));
        }
    }
    return junit_document(suites);
}

std::vector<classroom::GradebookEntry> entries_for_gradebook(const classroom::ClassResults& results) {
    std::vector<classroom::GradebookEntry> entries;
    for (std::size_t row = 0; row < results.rows().size(); ++row) {
        const classroom::StudentRecord record = results.record(row);
        classroom::GradebookEntry& entry =
            entries.emplace_back(classroom::GradebookEntry{.maximum = results.outline().points(),
                                                           .why_left = record.why_not_judged(),
                                                           .is_absent = record.is_absent()});
        if (entry.why_left.empty()) entry.total = record.total();
        for (std::size_t i = 0; i < record.works.size(); ++i) {
            const classroom::Award& award = record.works[i].award;
            const classroom::ProblemOutline& graded = results.outline().problems[i];
            entry.comments.push_back(award.comment);
            if (!entry.total) continue;
            const bool has_late_penalty = award.score && record.works[i].forbidden.empty();
            entry.scores.push_back(fmt::format(
                "{}: {} of {}{}", graded.id, score_text(*record.works[i].score()), score_text(graded.points),
                award.is_adjusted  ? " (adjusted)"
                : has_late_penalty ? " (late)"
                                   : ""));
        }
        entry.comments.push_back(record.comment);
    }
    return entries;
}

}  // namespace judge::report
