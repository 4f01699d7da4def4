#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/shell_words.hpp"
#include "cli/terminal_events.hpp"
#include "report/result_json.hpp"
#include "service/authoring.hpp"

namespace judge::cli {
namespace {

ExitStatus import_package(const Arguments& arguments) {
    TerminalEvents events;
    const exchange::Imported imported = service::import_problem(
        {chosen_settings(arguments), arguments.text("PATH"), arguments.find("--id")}, events, {});
    events.clear();
    print_notes(imported.notes);

    const problem::Problem& added = imported.problem;
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"problem", added.id},
                    {"folder", added.folder().string()},
                    {"cases", imported.case_count},
                    {"solutions", imported.solution_count},
                    {"time_ms", added.limits.time.count()},
                    {"interactive", added.interactive},
                    {"notes", imported.notes}});
    } else {
        print(fmt::format("Imported {} to {}, with {} and {}. Check it with:\n  {}\n", added.id,
                          printable(added.folder().lexically_normal().string()),
                          counted(imported.case_count, "case"), counted(imported.solution_count, "solution"),
                          suggested_command(arguments, {"verify", added.id})));
    }
    return ExitStatus::success;
}

}  // namespace

Command import_command() {
    return {"import",
            "Add a Kattis package, or a folder of .in and .out files, to your kit",
            Section::authoring,
            4,
            with_engine_options(
                {{"PATH", "", "a folder, or an archive such as a .zip or .kpp", Occurs::required},
                 {"--id", "ID", "the new problem's id (default: the name of the package's folder)"},
                 json_flag()}),
            import_package};
}

}  // namespace judge::cli
