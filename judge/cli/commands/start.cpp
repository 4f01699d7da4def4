#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/shell_words.hpp"
#include "report/result_json.hpp"
#include "service/start.hpp"

namespace judge::cli {
namespace {

ExitStatus start_problem(const Arguments& arguments) {
    const problem::Problem started = load_problem(arguments);
    const service::Starter starter = service::start(
        started, {arguments.find("--lang"), chosen_style(arguments), arguments.find("--output")});
    const std::string& path = starter.file.path;
    if (path == "-") {
        if (arguments.has("--json")) throw InputError("--json and `--output -` would both write to stdout");
        print(starter.file.text);
        return ExitStatus::success;
    }
    write_output_file(arguments, path, starter.file.text);
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"problem", started.id},
                    {"file", path},
                    {"language", starter.language},
                    {"style", style_name(starter.style)}});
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
