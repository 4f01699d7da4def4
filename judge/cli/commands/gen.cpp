#include "base/error.hpp"
#include "base/files.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "diagnosis/mistakes.hpp"
#include "problem/case_file.hpp"
#include "problem/generation.hpp"
#include "report/progress.hpp"

namespace judge::cli {
namespace {

constexpr std::int64_t max_generated_cases = 1'000'000;

/// Running every wrong solution is slow, so a record that is up to date is left alone.
void write_behaviour(const Arguments& arguments, problem::Oracle& oracle, std::size_t jobs) {
    const problem::Problem& recorded = oracle.problem();
    if (diagnosis::declared_mistakes(recorded).mistakes.empty()) return;
    if (!arguments.has("--force") && diagnosis::stored_mistakes(recorded)) return;
    report::Progress progress;
    progress.show("running the wrong solutions of " + recorded.id);
    const diagnosis::KnownMistakes known = diagnosis::record_mistakes(oracle, jobs);
    progress.clear();
    write_file(diagnosis::mistakes_file(recorded), diagnosis::mistakes_text(recorded, known));
    print(printable(fmt::format("Wrote the behaviour of {} to {}\n",
                                counted(known.mistakes.size(), "wrong solution"),
                                diagnosis::mistakes_file(recorded).string())));
}

ExitStatus write_testdata(const Arguments& arguments) {
    const bool writes_cases = arguments.has("--testdata");
    for (const char* other : {"--seed", "--count", "--size", "--profile", "--output"})
        arguments.forbid_together(writes_cases ? "--testdata" : "--hints", other);
    const problem::Catalogue catalogue = open_catalogue(arguments);
    const bool is_one = arguments.has("PROBLEM");
    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    for (const std::string& id : is_one ? arguments.all("PROBLEM") : problem_ids(catalogue.kits().front())) {
        problem::Oracle oracle(catalogue.load(id), engine.toolchain);
        const problem::Kit& kit = oracle.problem().kit;
        require_writable(kit);
        if (writes_cases && (is_one || !oracle.problem().plan.empty())) {
            write_file(kit.testdata_file(id), testdata_text(oracle, engine.jobs));
            print(printable(fmt::format("Wrote {} to {}\n", counted(oracle.problem().plan.size(), "case"),
                                        kit.testdata_file(id).string())));
        }
        try {
            write_behaviour(arguments, oracle, engine.jobs);
        } catch (const Error& error) {
            if (!writes_cases) throw;
            warn(fmt::format("{} will give no hints: {}", id, error.what()));
        }
    }
    return ExitStatus::success;
}

ExitStatus generate_cases(const Arguments& arguments) {
    if (arguments.has("--testdata") || arguments.has("--hints")) return write_testdata(arguments);
    if (!arguments.has("PROBLEM")) throw InputError("PROBLEM is missing\nusage: judge gen PROBLEM [options]");
    const auto seed = arguments.integer("--seed", 0, problem::max_seed);
    const problem::GenerationRequest request{
        .seed = seed ? *seed : problem::fresh_seed(),
        .count = static_cast<std::size_t>(arguments.integer("--count", 1, max_generated_cases).value_or(10)),
        .size = arguments.integer("--size", 0, INT64_MAX),
        .profile = arguments.find("--profile")};
    const std::string path = arguments.find("--output").value_or("-");
    require_free_path(arguments, path);

    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    problem::Oracle oracle(load_problem(arguments), engine.toolchain);
    report::Progress progress;
    progress.show("generating");
    const std::vector<problem::Case> cases =
        realise_cases(oracle, plan_cases(oracle, request), problem::Storage::written_out, engine.jobs);
    const std::string text = case_file_text(oracle.problem(), cases, request.seed);
    progress.clear();
    if (path == "-") {
        print(text);
    } else {
        write_output_file(arguments, path, text);
        print_to_stderr(fmt::format("Wrote {} to {}, with the seed {}\n", counted(cases.size(), "case"),
                                    printable(path), request.seed));
    }
    return ExitStatus::success;
}

}  // namespace

Command gen_command() {
    return {
        "gen",
        "Generate new cases, with their answers",
        Section::authoring,
        2,
        with_engine_options(
            {{"PROBLEM", "", "the problem's id; with --testdata or --hints, none means the whole kit"},
             seed_option(),
             {"--count", "N", "how many cases (default: 10)"},
             {"--size", "N", "the length of the input (default: small and varied)"},
             {"--profile", "NAME", "the shape of the input (default: each of the problem's in turn)"},
             output_option("write the case file there (default: stdout)"),
             force_flag(),
             {"--json", "", "changes nothing: a case file is JSON"},
             {"--testdata", "", "rewrite the kit's testdata/ from the plan in problem.json, and do --hints"},
             {"--hints", "",
              "record how the wrong solutions behave, if that is out of date or with --force"}}),
        generate_cases};
}

}  // namespace judge::cli
