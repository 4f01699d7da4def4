#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/shell_words.hpp"
#include "report/result_json.hpp"
#include "toolchain/starters/starter.hpp"

namespace judge::cli {
namespace {

const toolchain::Language& starter_language(const Arguments& arguments,
                                            const toolchain::LanguageTable& languages) {
    if (arguments.has("--lang")) return languages.named(arguments.text("--lang"));
    const toolchain::Language* of_output = languages.of_file(arguments.find("--output").value_or(""));
    return of_output != nullptr ? *of_output : languages.named("cpp");
}

ExitStatus start_problem(const Arguments& arguments) {
    const problem::Problem started = load_problem(arguments);
    const toolchain::LanguageTable languages;
    const toolchain::Language& language = starter_language(arguments, languages);
    const bool has_function = language.has_function_style && !started.signature.raw;
    const toolchain::Style style = chosen_style(arguments).value_or(has_function ? toolchain::Style::function
                                                                                 : toolchain::Style::program);
    const std::string heading = fmt::format("{}{}{}\nThe statement: judge show {}", started.title,
                                            started.summary.empty() ? "" : "\n", started.summary, started.id);
    const toolchain::SourceFile starter =
        make_starter(started.signature, language, style, printable(heading));

    const std::string path = arguments.find("--output").value_or(started.id + language.extensions.front());
    if (path == "-") {
        if (arguments.has("--json")) throw InputError("--json and `--output -` would both write to stdout");
        print(starter.text);
        return ExitStatus::success;
    }
    write_output_file(arguments, path, starter.text);
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"problem", started.id},
                    {"file", path},
                    {"language", language.id},
                    {"style", style_name(style)}});
    } else {
        print(fmt::format("Wrote {}. Fill it in, then:\n  {}\n", printable(path),
                          suggested_command(arguments, {"run", started.id, path})));
    }
    return ExitStatus::success;
}

}  // namespace

Command start_command() {
    return {"start",
            "Write a starter file for a problem",
            Section::practising,
            3,
            {problem_parameter(), language_option(), style_option(),
             output_option("where to write it, or - for stdout (default: the problem's id, as C++)"),
             force_flag(), json_flag(), kit_option()},
            start_problem};
}

}  // namespace judge::cli
