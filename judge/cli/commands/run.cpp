#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "cli/engine.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "judging/judging.hpp"
#include "problem/case_file.hpp"
#include "report/junit.hpp"
#include "report/progress.hpp"
#include "report/result_json.hpp"
#include "report/result_text.hpp"

namespace judge::cli {
namespace {

problem::CaseList chosen_cases(const Arguments& arguments, const problem::Problem& judged) {
    arguments.forbid_together("--cases", "--input");
    if (const auto path = arguments.find("--cases")) return cases_from_file(judged, *path);
    if (!arguments.has("--input")) return stored_cases(judged);
    value::Value input = at_place("--input", [&] {
        return problem::read_input(judged.signature, parse_json(arguments.text("--input")));
    });
    return {{{.name = "input", .input = problem::share(std::move(input))}}, "--input"};
}

ExitStatus run_submission(const Arguments& arguments) {
    problem::Problem judged = load_problem(arguments);
    problem::CaseList list = chosen_cases(arguments, judged);
    Engine engine(arguments);
    const judging::Submission submission = read_submission(arguments, engine.toolchain.languages());
    problem::Examiner examiner(std::move(judged), engine.toolchain);
    problem::CaseSet cases(examiner, std::move(list));

    report::Progress progress;
    // One input is given to see what happens on it.
    const bool is_verbose = arguments.has("--verbose") || arguments.has("--input");
    const judging::Options options{
        .jobs = engine.jobs,
        .coverage =
            arguments.has("--all") ? judging::Coverage::every_case : judging::Coverage::skip_lost_groups,
        .detail = is_verbose ? judging::Detail::every_case : judging::Detail::failures,
        .on_progress = [&](std::size_t done, std::size_t total) { progress.show("running", done, total); }};
    progress.show("building");
    const judging::Result result = judge_submission(cases, submission, options).result;
    progress.clear();

    const value::Signature& signature = examiner.problem().signature;
    if (arguments.has("--json")) {
        print_json(report::result_json(result, signature));
    } else {
        print(report::result_text(result, signature, options.detail, standard_output()));
    }
    if (const auto path = arguments.find("--junit"))
        write_file(*path, report::junit_document(report::junit_suite(result, result.problem)));
    return exit_status_of(result.verdict);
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
                 {"--all", "", "also run the rest of an all-or-nothing group that is lost"},
                 {"--debug", "", "build C and C++ with the address and undefined-behaviour sanitizers"},
                 {"--verbose", "", "show every case", Occurs::optional, "-v"},
                 json_flag(),
                 {"--junit", "FILE", "also write the result as JUnit XML"},
                 language_option(),
                 style_option()}),
            run_submission};
}

}  // namespace judge::cli
