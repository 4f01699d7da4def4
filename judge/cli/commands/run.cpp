#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/printable.hpp"
#include "cli/feedback.hpp"
#include "cli/input_words.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/practice.hpp"
#include "cli/terminal_events.hpp"
#include "cli/watching.hpp"
#include "judging/judging.hpp"
#include "report/junit.hpp"
#include "report/progress.hpp"
#include "report/result_json.hpp"
#include "report/result_text.hpp"
#include "service/output_files.hpp"

namespace judge::cli {
namespace {

problem::CaseList chosen_cases(const Arguments& arguments, const problem::Problem& judged) {
    arguments.forbid_together("--cases", "--input");
    if (const auto path = arguments.find("--cases")) return cases_from_file(judged, *path);
    return arguments.has("--input") ? input_case(arguments, judged) : stored_cases(judged);
}

ExitStatus judge_and_show(const Arguments& arguments, service::Engine& engine, problem::CaseSet& cases) {
    const judging::Submission submission = read_submission(arguments, engine.toolchain.languages());
    report::Progress progress;
    // One input is given to see what happens on it.
    const bool is_verbose = arguments.has("--verbose") || arguments.has("--input");
    const judging::Options options{
        .jobs = engine.jobs,
        .coverage =
            arguments.has("--all") ? judging::Coverage::every_case : judging::Coverage::give_up_when_stuck,
        .detail = is_verbose ? judging::Detail::every_case : judging::Detail::failures,
        .on_progress = [&](std::size_t done, std::size_t total) { progress.show("running", done, total); }};
    progress.show("building");
    judging::Judgement judgement = judge_submission(cases, submission, options);
    diagnose_for_learner(arguments, cases, judgement, engine.jobs, progress);

    const judging::Result& result = judgement.result;
    const problem::Problem& judged = cases.oracle().problem();
    if (result.verdict != judging::Verdict::judge_error) {
        const bool solves =
            result.verdict == judging::Verdict::accepted && cases.provenance() == problem::Provenance::stored;
        record_standing(judged, solves ? Standing::solved : Standing::attempted);
    }
    if (const auto path = arguments.find("--junit"))
        write_file(*path, report::junit_document(report::junit_suite(result, result.problem)));
    if (arguments.has("--json")) {
        const Json json = report::result_json(result, judged.signature);
        print(arguments.has("--watch") ? compact_json(json) + '\n' : pretty_json(json));
    } else {
        print(report::result_text(result, judged.signature, options.detail, standard_output(),
                                  counterexample_aids(arguments, cases.oracle(), result)));
    }
    return exit_status_of(result.verdict);
}

/// A problem with the cases that were chosen for it.
struct Exercise {
    Exercise(const Arguments& arguments, service::Engine& engine)
        : oracle(load_problem(arguments), engine.toolchain),
          cases(oracle, chosen_cases(arguments, oracle.problem())) {}

    problem::Oracle oracle;
    problem::CaseSet cases;
};

/// Only a fault before the first result ends it; later ones are shown, and the next save is awaited.
[[noreturn]] void judge_every_save(const Arguments& arguments, service::Engine& engine) {
    std::vector<fs::path> watched{arguments.text("FILE")};
    if (const auto path = arguments.find("--cases")) watched.emplace_back(*path);
    Watcher watcher(
        watched, [&](const std::string& name) { return engine.toolchain.languages().is_source_file(name); });
    std::optional<Exercise> exercise;
    for (bool is_first = true;; is_first = false) {
        try {
            if (!exercise) exercise.emplace(arguments, engine);
            const ExitStatus status = judge_and_show(arguments, engine, exercise->cases);
            // Its generated cases are worth keeping, but the user's own files may change.
            const bool is_fixed = exercise->oracle.problem().kit.bundled && !arguments.has("--cases");
            if (!is_fixed || status == ExitStatus::judge_error) exercise.reset();
        } catch (const Error& error) {
            if (is_first) throw;
            print_error("error", error.what());
            exercise.reset();
        }
        print_to_stderr(fmt::format("\nWatching {}; Ctrl-C stops.\n", printable(arguments.text("FILE"))));
        watcher.wait_for_save();
        if (!arguments.has("--json")) print(standard_output().interactive ? "\x1b[H\x1b[2J" : "\n");
    }
}

ExitStatus run_submission(const Arguments& arguments) {
    if (const auto path = arguments.find("--junit")) service::require_junit_place(*path);
    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    if (arguments.has("--watch")) judge_every_save(arguments, engine);
    Exercise exercise(arguments, engine);
    return judge_and_show(arguments, engine, exercise.cases);
}

}  // namespace

Command run_command() {
    return {"run",
            "Judge a submission",
            Section::practising,
            4,
            with_engine_options(
                {problem_parameter(),
                 {"FILE", "", "the submission: a source file, or a folder of them", Occurs::required},
                 {"--cases", "FILE", "use this case file in place of the problem's cases"},
                 {"--input", "JSON", "run one input, such as '{\"text\": \"abc\"}'"},
                 {"--all", "",
                  "skip nothing: not the rest of a lost all-or-nothing group, nor what follows when every "
                  "sample times out"},
                 {"--watch", "", "judge again whenever the submission is saved"},
                 no_shrink_flag(),
                 debug_flag(),
                 {"--verbose", "", "show every case", Occurs::optional, "-v"},
                 json_flag(),
                 {"--junit", "FILE", "also write the result as JUnit XML"},
                 language_option(),
                 style_option()}),
            run_submission};
}

}  // namespace judge::cli
