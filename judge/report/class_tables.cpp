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
                fmt::format("{}{}{}.{}", student.name, student.id.empty() ? "" : " ", student.id, graded.id));
        }
    }
    return junit_document(suites);
}

std::vector<classroom::GradebookStudent> gradebook_students(const classroom::ClassResults& results) {
    std::vector<classroom::GradebookStudent> students;
    for (const classroom::Row& row : results.rows()) {
        std::vector<std::string> scores;
        for (std::size_t i = 0; i < row.scores.size() && row.total; ++i) {
            const classroom::ProblemOutline& graded = results.outline().problems[i];
            scores.push_back(fmt::format("{}: {} of {}", graded.id, score_text(*row.scores[i]),
                                         score_text(graded.points)));
        }
        students.push_back(
            {row.identity.name, row.identity.id, row.total, results.outline().points(), join(scores, ", ")});
    }
    return students;
}

}  // namespace judge::report
