#include <nlohmann/json.hpp>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "problem/full_statement.hpp"
#include "problem/statement.hpp"
#include "report/markdown_text.hpp"
#include "report/result_json.hpp"

namespace judge::cli {
namespace {

ExitStatus show_problem(const Arguments& arguments) {
    const problem::Problem shown = load_problem(arguments);
    const bool wants_editorial = arguments.has("--editorial");
    const std::string markdown = wants_editorial ? read_editorial(shown) : full_statement(shown);
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"id", shown.id},
                    {"title", shown.title},
                    {"function", shown.signature.function},
                    {"signature", signature_text(shown.signature)},
                    {wants_editorial ? "editorial" : "statement", markdown}});
    } else {
        print(report::markdown_text(markdown, standard_output()));
    }
    return ExitStatus::success;
}

}  // namespace

Command show_command() {
    return {"show",
            "Show a problem's statement",
            Section::practising,
            2,
            {problem_parameter(),
             {"--editorial", "", "show how it is solved instead"},
             json_flag(),
             kit_option()},
            show_problem};
}

}  // namespace judge::cli
