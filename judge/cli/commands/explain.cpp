#include "service/explain.hpp"

#include <nlohmann/json.hpp>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "report/plain_explanation.hpp"
#include "report/result_json.hpp"
#include "value/json_form.hpp"

namespace judge::cli {
namespace {

ExitStatus explain_answer(const Arguments& arguments) {
    const std::string format = arguments.choice("--format", {"text", "svg", "mermaid"});
    const std::string path = arguments.find("--output").value_or("-");
    require_free_path(arguments, path);
    arguments.forbid_together("ARG", "--input");
    const report::Terminal terminal =
        path == "-" && !arguments.has("--json") ? standard_output() : report::Terminal{};
    const service::ExplainRequest request{.settings = chosen_settings(arguments),
                                          .problem = arguments.text("PROBLEM"),
                                          .input = arguments.find("--input"),
                                          .words = arguments.all("ARG"),
                                          .format = format,
                                          .width = static_cast<int>(terminal.width)};
    TerminalEvents events;
    const service::Explanation explained = service::explain(request, events, {});

    const value::Signature& signature = explained.problem.signature;
    std::string text = explained.text;
    if (text.empty()) text = report::plain_explanation(signature, explained.shown, format, terminal);
    if (!text.ends_with('\n')) text += '\n';
    if (arguments.has("--json")) {
        text = pretty_json({{"format", report::result_format},
                            {"problem", explained.problem.id},
                            {"input", value::to_json(signature.input, *explained.shown.input)},
                            {"expected", value::to_json(signature.answer, *explained.shown.expected)},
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
