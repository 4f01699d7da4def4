#include "service/grade.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/publishing.hpp"
#include "cli/terminal_events.hpp"
#include "report/class_files.hpp"
#include "report/class_json.hpp"
#include "report/class_text.hpp"
#include "report/result_json.hpp"
#include "value/numbers.hpp"

namespace judge::cli {
namespace {

constexpr std::int64_t max_shards = 100'000;
constexpr std::int64_t max_fresh_cases = 10'000;

classroom::Shard chosen_shard(const Arguments& arguments) {
    if (!arguments.has("--shard")) return {};
    const std::vector<std::string_view> parts = split(arguments.text("--shard"), '/');
    const std::int64_t index = value::parse_int(parts.front()).value_or(0);
    const std::int64_t count = value::parse_int(parts.back()).value_or(0);
    if (parts.size() != 2 || index < 1 || index > count || count > max_shards) {
        throw InputError(
            "--shard: expected I/N with I from 1 to N, such as 2/8, and N at most {}, but found {}",
            with_commas(max_shards), quote(arguments.text("--shard")));
    }
    return {index, count};
}

service::GradeRequest grade_request(const Arguments& arguments) {
    return {.settings = chosen_settings(arguments),
            .submissions = arguments.text("SUBMISSIONS"),
            .problems = arguments.all("--problem"),
            .case_files = arguments.all("--cases"),
            .fresh_cases = arguments.integer("--fresh", 1, max_fresh_cases).value_or(0),
            .seed = arguments.integer("--seed", 0, problem::max_seed),
            .shard = chosen_shard(arguments),
            .language = arguments.find("--lang"),
            .style = chosen_style(arguments),
            .points = arguments.all("--points"),
            .forbidden = arguments.all("--forbid"),
            .outputs = chosen_outputs(arguments)};
}

ExitStatus show_preview(const Arguments& arguments, const service::GradeRequest& request) {
    const report::Terminal terminal = standard_output();
    TerminalEvents events;
    Json students = Json::array();
    const auto show = [&](const classroom::Identity& student, const classroom::Selection& selection,
                          const classroom::Wanted& wanted) {
        events.clear();
        if (arguments.has("--json")) {
            students.push_back(report::selection_json(student, selection, wanted));
        } else {
            print(report::selection_text(student, selection, wanted, terminal));
        }
    };
    const service::ClassPreview preview = service::preview_class(request, show, events, {});
    events.clear();
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"site", preview.site},
                    {"ignored", preview.ignored},
                    {"students", students}});
    } else {
        print(report::ignored_text(preview.ignored, terminal));
        print(fmt::format("\n{}, in the {} naming scheme. Nothing was run or written.\n",
                          counted(preview.students, "student"), preview.site));
    }
    for (const std::string& warning : preview.warnings) warn(warning);
    return ExitStatus::success;
}

ExitStatus grade_class(const Arguments& arguments) {
    const service::GradeRequest request = grade_request(arguments);
    if (arguments.has("--dry-run")) return show_preview(arguments, request);
    if (!arguments.has("--out"))
        throw InputError("--out is missing: name a folder for the grades, or look first with --dry-run");
    TerminalEvents events;
    const service::GradedClass graded = service::grade(request, report::ClassFiles(), events, {});
    events.clear();
    return show_graded_class(arguments, graded);
}

}  // namespace

Command grade_command() {
    return {"grade",
            "Grade a class, from the course site's download to the gradebook",
            Section::teaching,
            1,
            with_engine_options(with_publishing_options(
                {{"SUBMISSIONS", "", "an archive or a folder with the whole class's work", Occurs::required},
                 {"--problem", "ID", "a problem to grade; give it once for each", Occurs::at_least_once},
                 {"--cases", "FILE", "use this case file for its problem; ID=FILE says which that is",
                  Occurs::any_number},
                 {"--points", "ID=N", "make this problem worth N points", Occurs::any_number},
                 {"--forbid", "NAME", "give 0 to a submission that uses this name", Occurs::any_number},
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
