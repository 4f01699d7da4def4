#include "judging/stress.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "cli/feedback.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/practice.hpp"
#include "cli/terminal_events.hpp"
#include "problem/case_file.hpp"
#include "problem/generation.hpp"
#include "report/result_json.hpp"

namespace judge::cli {
namespace {

constexpr std::int64_t default_stress_count = 500;
constexpr std::int64_t max_stress_count = 1'000'000;

void save_failure(const Arguments& arguments, const problem::Problem& judged, const judging::Result& result,
                  std::int64_t seed) {
    const judging::CaseResult* failure =
        result.counterexample ? &*result.counterexample : result.first_failure();
    if (!arguments.has("--output") || failure == nullptr || !failure->input) return;
    const std::string& path = arguments.text("--output");
    const problem::Case saved{
        .name = "counterexample", .input = failure->input, .expected = failure->expected};
    write_output_file(arguments, path, case_file_text(judged, {saved}, seed));
    print_to_stderr(fmt::format("Wrote the failing case to {}, for `run --cases`\n", printable(path)));
}

ExitStatus stress_test(const Arguments& arguments) {
    const auto seed = arguments.integer("--seed", 0, problem::max_seed);
    const judging::StressRequest request{
        .seed = seed ? *seed : problem::fresh_seed(),
        .count = static_cast<std::size_t>(
            arguments.integer("--count", 1, max_stress_count).value_or(default_stress_count)),
        .size = arguments.integer("--size", 0, INT64_MAX),
        .profile = arguments.find("--profile")};
    if (arguments.find("--output") == "-")
        throw InputError("--output: name a file; the verdict goes to stdout");
    if (const auto path = arguments.find("--output")) require_free_path(arguments, *path);
    problem::Problem judged = load_problem(arguments);
    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    const judging::Submission submission = read_submission(arguments, engine.toolchain.languages());
    problem::Oracle oracle(std::move(judged), engine.toolchain);

    // Also on a run that is interrupted, the seed has been shown.
    report::Progress progress;
    const std::string activity = fmt::format("seed {}", request.seed);
    const judging::Options options{
        .jobs = engine.jobs,
        .detail = arguments.has("--verbose") ? judging::Detail::every_case : judging::Detail::failures,
        .on_progress = [&](std::size_t done, std::size_t total) { progress.show(activity, done, total); }};
    progress.show("building");
    judging::StressOutcome outcome = stress_submission(oracle, submission, request, options);
    diagnose_for_learner(arguments, *outcome.cases, outcome.judgement, engine.jobs, progress);

    const judging::Result& result = outcome.judgement.result;
    const value::Signature& signature = oracle.problem().signature;
    if (arguments.has("--json")) {
        Json json = report::result_json(result, signature);
        json["seed"] = request.seed;
        print_json(json);
    } else {
        print(report::stress_text(result, request.seed, signature, options.detail, standard_output(),
                                  counterexample_aids(arguments, oracle, result)));
    }
    if (result.verdict != judging::Verdict::judge_error)
        record_standing(oracle.problem(), Standing::attempted);
    save_failure(arguments, oracle.problem(), result, request.seed);
    return exit_status_of(result.verdict);
}

}  // namespace

Command stress_command() {
    return {"stress",
            "Look for a failure on random cases, and shrink it",
            Section::practising,
            5,
            with_engine_options(
                {problem_parameter(),
                 {"FILE", "", "the submission: a source file, or a folder of them", Occurs::required},
                 seed_option(),
                 {"--count", "N", fmt::format("how many cases at most (default: {})", default_stress_count)},
                 {"--size", "N", "the length of the input (default: small at first, then growing)"},
                 {"--profile", "NAME", "the shape of the input (default: each of the problem's in turn)"},
                 output_option("save the failing case there, as a case file"),
                 force_flag(),
                 no_shrink_flag(),
                 debug_flag(),
                 {"--verbose", "", "show every case", Occurs::optional, "-v"},
                 json_flag(),
                 language_option(),
                 style_option()}),
            stress_test};
}

}  // namespace judge::cli
