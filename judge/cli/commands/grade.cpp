#include <nlohmann/json.hpp>

#include <set>
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "cli/assignment.hpp"
#include "cli/engine.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/publishing.hpp"
#include "problem/generation.hpp"
#include "report/class_json.hpp"
#include "report/class_text.hpp"
#include "report/progress.hpp"
#include "report/result_json.hpp"
#include "toolchain/table/language_settings.hpp"
#include "toolchain/table/tool.hpp"

namespace judge::cli {
namespace {

ExitStatus show_intake(const Arguments& arguments, const Assignment& assignment) {
    read_gradebook(arguments);
    const Intake intake(arguments.text("SUBMISSIONS"), assignment);
    const report::Terminal terminal = standard_output();
    Json students = Json::array();
    std::set<const toolchain::Language*> languages;
    for (const classroom::Student& student : intake.students) {
        classroom::Selection selection = select_files(student, intake.spool, assignment.wanted, {});
        selection.notes.insert(selection.notes.end(), student.notes.begin(), student.notes.end());
        for (const classroom::Choice& choice : selection.choices) {
            if (choice.submission) languages.insert(choice.submission->language);
        }
        if (!selection.fault.empty())
            selection.notes.push_back({classroom::Note::Kind::judge_error, selection.fault});
        if (arguments.has("--json")) {
            students.push_back(report::selection_json(student.identity, selection, assignment.wanted));
        } else {
            print(report::selection_text(student.identity, selection, assignment.wanted, terminal));
        }
    }
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"site", intake.outline.site},
                    {"ignored", intake.outline.ignored},
                    {"students", students}});
    } else {
        print(report::ignored_text(intake.outline.ignored, terminal));
        print(fmt::format("\n{}, in the {} naming scheme. Nothing was run or written.\n",
                          counted(intake.students.size(), "student"), intake.outline.site));
    }
    for (const toolchain::Language* language : languages) {
        if (!is_on_path(*language))
            warn(fmt::format("{} is not installed; install {}", language->name, language->settings->install));
    }
    return ExitStatus::success;
}

/// Students' programs are strangers' programs, with reasons to look round.
void isolate_class(const Arguments& arguments, const Assignment& assignment, sandbox::Sandbox& sandbox) {
    if (sandbox.isolation() == sandbox::Isolation::none && !arguments.has("--isolation")) {
        throw JudgeError(
            "no isolation works here, so students' programs could read the answers and your files; "
            "`judge doctor` says why, and --isolation none grades all the same");
    }
    for (const char* name : {"SUBMISSIONS", "--out", "--gradebook", "--junit"}) {
        if (arguments.has(name)) sandbox.hide(fs::absolute(arguments.text(name)));
    }
    for (const problem::Problem& each : assignment.problems) {
        for (const char* folder : {"problems", "solutions", "testdata"}) {
            if (fs::exists(each.kit.root / folder)) sandbox.hide(each.kit.root / folder);
        }
    }
    for (const problem::CaseList& list : assignment.cases) sandbox.hide(fs::absolute(list.source));
}

classroom::FreshCases chosen_fresh_cases(const Assignment& assignment, const classroom::Journal& journal) {
    if (assignment.fresh == 0) return {};
    const std::int64_t seed =
        assignment.seed ? *assignment.seed : journal.seed().value_or(problem::fresh_seed());
    journal.record_seed(seed);
    return {assignment.fresh, seed};
}

ExitStatus grade_class(const Arguments& arguments) {
    Assignment assignment(arguments);
    if (arguments.has("--dry-run")) return show_intake(arguments, assignment);
    if (!arguments.has("--out"))
        throw InputError("--out is missing: name a folder for the grades, or look first with --dry-run");
    if (std::error_code error; fs::equivalent(arguments.text("SUBMISSIONS"), arguments.text("--out"), error))
        throw InputError("--out must be another folder than the submissions'");

    Intake intake(arguments.text("SUBMISSIONS"), assignment);
    Engine engine(arguments);
    isolate_class(arguments, assignment, engine.sandbox);
    const Publisher publisher(arguments);
    classroom::Journal journal(
        publisher.folder(), arguments.has("--no-cache") ? toolchain::Caching::off : toolchain::Caching::on);
    intake.outline.fresh = chosen_fresh_cases(assignment, journal);

    std::vector<std::unique_ptr<classroom::GradedProblem>> exercises;
    for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
        exercises.push_back(std::make_unique<classroom::GradedProblem>(
            assignment.problems[i], std::move(assignment.cases[i]), intake.outline.fresh, engine.toolchain));
        intake.outline.problems.push_back(exercises.back()->outline());
    }

    classroom::SavedResults::mark_outdated(publisher.folder());
    classroom::ClassResults results(intake.outline);
    report::Progress progress;
    const classroom::Effort effort = classroom::grade_students(
        {intake.students, intake.spool, assignment.wanted, exercises, journal, engine.jobs,
         [&](std::size_t done, std::size_t total) { progress.show("grading", done, total); }},
        results);
    progress.clear();
    const ExitStatus status = publisher.publish(results, effort);
    // A judge error may have kept good entries from being asked for.
    if (status == ExitStatus::success) journal.prune();
    return status;
}

}  // namespace

Command grade_command() {
    return {"grade",
            "Grade a class, from the course site's download to the gradebook",
            Section::teaching,
            1,
            with_engine_options(with_publishing_options(
                {{"SUBMISSIONS", "", "a zip, tar or folder with the whole class's work", Occurs::required},
                 {"--problem", "ID", "a problem to grade; give it once for each", Occurs::at_least_once},
                 {"--cases", "FILE", "use this case file for its problem; ID=FILE says which that is",
                  Occurs::any_number},
                 {"--fresh", "N", "add N newly generated hidden cases to each problem"},
                 {"--seed", "N",
                  "the seed of the fresh cases (default: the last one used in --out, or a new one)"},
                 {"--shard", "I/N", "grade only part I of N of the class, for `judge merge` to join"},
                 {"--dry-run", "", "show who and what was found, and run and write nothing"},
                 {"--lang", "LANG", "grade the files in this language, or else any file as this language"},
                 style_option()},
                Occurs::optional)),
            grade_class};
}

}  // namespace judge::cli
