#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/engine.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/publishing.hpp"
#include "problem/case_file.hpp"
#include "problem/generation.hpp"
#include "report/class_json.hpp"
#include "report/class_text.hpp"
#include "report/progress.hpp"
#include "report/result_json.hpp"
#include "value/numbers.hpp"
#include "value/text_layout.hpp"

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
    if (count > 1 && arguments.has("--gradebook"))
        throw InputError("a shard has only some of the students; give --gradebook to `judge merge`");
    if (count > 1 && arguments.has("--fresh") && !arguments.has("--seed"))
        throw InputError("--fresh needs --seed in a shard, so that all shards have the same cases");
    return {index, count};
}

std::vector<std::string> graded_ids(const Arguments& arguments) {
    const std::vector<std::string> ids = arguments.all("--problem");
    for (const std::string& id : ids) {
        if (std::count(ids.begin(), ids.end(), id) > 1) throw InputError("--problem {} is given twice", id);
    }
    return ids;
}

/// By problem. A file names its problem itself, or is given as ID=FILE; with one problem there is no need.
std::map<std::string, std::string> case_files(const Arguments& arguments,
                                              const std::vector<std::string>& ids) {
    const auto is_graded = [&](const std::string& id) {
        return std::find(ids.begin(), ids.end(), id) != ids.end();
    };
    std::map<std::string, std::string> files;
    for (std::string path : arguments.all("--cases")) {
        std::string id = path.substr(0, path.find('='));
        if (id != path && is_graded(id)) {
            path.erase(0, id.size() + 1);
        } else {
            id = ids.size() == 1 ? ids[0] : problem::problem_of_case_file(path);
        }
        if (id.empty())
            throw InputError("{0}: it does not say which problem it is for; write --cases {1}={0}", path,
                             ids[0]);
        if (!is_graded(id)) throw InputError("{}: it is for {}, which no --problem names", path, quote(id));
        if (!files.emplace(id, path).second)
            throw InputError("--cases: {} and {} are both for {}", files[id], path, id);
    }
    return files;
}

/// What the command line asks for, checked before anything is run or written.
struct Assignment {
    explicit Assignment(const Arguments& arguments)
        : shard(chosen_shard(arguments)),
          fresh(arguments.integer("--fresh", 1, max_fresh_cases).value_or(0)),
          seed(arguments.integer("--seed", 0, problem::max_seed)),
          ids(graded_ids(arguments)),
          wanted{.languages = &languages, .style = chosen_style(arguments)} {
        if (seed && fresh == 0) throw InputError("--seed needs --fresh");
        const problem::Catalogue catalogue = open_catalogue(arguments);
        for (const std::string& id : ids) problems.push_back(catalogue.load(id));
        const std::map<std::string, std::string> files = case_files(arguments, ids);
        for (const problem::Problem& each : problems) {
            cases.push_back(files.contains(each.id) ? cases_from_file(each, files.at(each.id))
                                                    : stored_cases(each));
            wanted.problems.push_back(&each);
            if (wanted.style == toolchain::Style::function && each.signature.raw)
                throw InputError("{} is a raw problem, which has program style only", each.id);
            if (wanted.style == toolchain::Style::program && !value::has_text_layout(each.signature))
                throw InputError("{} is function style only, since its strings may hold line breaks",
                                 each.id);
        }
        if (arguments.has("--lang")) wanted.language = &languages.named(arguments.text("--lang"));
        if (wanted.language != nullptr && wanted.style == toolchain::Style::function &&
            !wanted.language->has_function_style)
            throw InputError("{} has program style only", wanted.language->name);
    }

    classroom::Shard shard;
    std::int64_t fresh;
    std::optional<std::int64_t> seed;
    std::vector<std::string> ids;
    std::vector<problem::Problem> problems;
    std::vector<problem::CaseList> cases;
    toolchain::LanguageTable languages;
    classroom::Wanted wanted;
};

/// The students of this shard, with their files in the spool.
struct Intake {
    Intake(const fs::path& path, const Assignment& assignment) {
        report::Progress progress;
        progress.show("reading " + path.string());
        const classroom::Download download = read_download(path, assignment.languages, spool);
        classroom::Roster roster =
            at_place(path.string(), [&] { return make_roster(download.items, spool, assignment.ids); });
        std::erase_if(roster.students,
                      [&](const classroom::Student& each) { return !assignment.shard.holds(each.identity); });
        students = std::move(roster.students);
        const classroom::Wanted& wanted = assignment.wanted;
        outline = {.title = printable(fs::weakly_canonical(fs::absolute(path)).filename().string()),
                   .site = std::string(site_name(roster.site)),
                   .download_digest = download.digest,
                   .version = std::string(version()),
                   .rules = fmt::format("{} {}", wanted.language != nullptr ? wanted.language->id : "",
                                        wanted.style ? style_name(*wanted.style) : ""),
                   .shard = assignment.shard,
                   .ignored = std::move(roster.ignored)};
    }

    classroom::Spool spool;
    std::vector<classroom::Student> students;
    classroom::ClassOutline outline;
};

ExitStatus show_intake(const Arguments& arguments, const Assignment& assignment) {
    read_gradebook(arguments);
    const Intake intake(arguments.text("SUBMISSIONS"), assignment);
    const report::Terminal terminal = standard_output();
    Json students = Json::array();
    for (const classroom::Student& student : intake.students) {
        classroom::Selection selection = select_files(student, intake.spool, assignment.wanted, {});
        selection.notes.insert(selection.notes.end(), student.notes.begin(), student.notes.end());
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
        if (arguments.has(name) && fs::exists(arguments.text(name)))
            sandbox.hide(fs::absolute(arguments.text(name)));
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

    std::vector<std::unique_ptr<classroom::Exercise>> exercises;
    for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
        exercises.push_back(std::make_unique<classroom::Exercise>(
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
                 {"--lang", "LANG", "judge every submission as this language (default: by each extension)"},
                 style_option()},
                Occurs::optional)),
            grade_class};
}

}  // namespace judge::cli
