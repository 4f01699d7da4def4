#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/input_words.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "problem/case_file.hpp"
#include "report/plain_explanation.hpp"
#include "report/result_json.hpp"
#include "value/json_form.hpp"

namespace judge::cli {
namespace {

problem::CaseList cases_to_explain(const Arguments& arguments, const problem::Problem& explained) {
    arguments.forbid_together("ARG", "--input");
    if (arguments.has("--input")) return input_case(arguments, explained);
    if (arguments.has("ARG")) {
        value::Value input = read_input_words(explained.signature, arguments.all("ARG"));
        return {{{.input = problem::share(std::move(input))}}, "the arguments"};
    }
    problem::CaseList samples = sample_cases(explained);
    return samples.cases.empty() ? stored_cases(explained) : samples;
}

ExitStatus explain_answer(const Arguments& arguments) {
    const std::string format = arguments.choice("--format", {"text", "svg", "mermaid"});
    const std::string path = arguments.find("--output").value_or("-");
    require_free_path(arguments, path);
    problem::Problem explained = load_problem(arguments);
    problem::CaseList list = cases_to_explain(arguments, explained);
    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    problem::Oracle oracle(std::move(explained), engine.toolchain);
    if (const problem::SharedValue& input = list.cases[0].input) {
        if (const auto violation = oracle.find_violation(*input)) throw InputError("input: {}", *violation);
    }
    const problem::Case shown = problem::CaseSet(oracle, std::move(list)).complete(0);

    const value::Signature& signature = oracle.problem().signature;
    const report::Terminal terminal =
        path == "-" && !arguments.has("--json") ? standard_output() : report::Terminal{};
    std::string text;
    if (oracle.jury().offers("explain"))
        text = oracle.jury().explain(*shown.input, *shown.expected, format, static_cast<int>(terminal.width));
    if (trim(text).empty()) text = report::plain_explanation(signature, shown, format, terminal);
    if (!text.ends_with('\n')) text += '\n';
    if (arguments.has("--json")) {
        text = pretty_json({{"format", report::result_format},
                            {"problem", oracle.problem().id},
                            {"input", value::to_json(signature.input, *shown.input)},
                            {"expected", value::to_json(signature.answer, *shown.expected)},
                            {"text", text}});
    }
    path == "-" ? print(text) : write_output_file(arguments, path, text);
    return ExitStatus::success;
}

}  // namespace

Command explain_command() {
    return {"explain",
            "Show how the answer to an input comes about",
            Section::practising,
            6,
            with_engine_options(
                {problem_parameter(),
                 {"ARG", "",
                  "the parameters in order, such as HELLO, 42 20 5 or a=0,b=10 (default: the first sample)",
                  Occurs::any_number},
                 {"--input", "JSON", "the input as in a case file, in place of ARG"},
                 {"--format", "text|svg|mermaid", "how it is drawn (default: text)"},
                 output_option("write it there (default: stdout)"),
                 force_flag(),
                 json_flag()}),
            explain_answer};
}

}  // namespace judge::cli
