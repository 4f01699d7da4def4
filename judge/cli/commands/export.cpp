#include "exchange/export.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "report/progress.hpp"
#include "report/result_json.hpp"

namespace judge::cli {
namespace {

ExitStatus export_problem(const Arguments& arguments) {
    const std::string format = arguments.choice("--format", {"kattis", "gradescope"});
    const std::string visibility =
        arguments.choice("--hidden", {"after_published", "after_due_date", "visible", "hidden"});
    if (arguments.has("--hidden") && format != "gradescope")
        throw InputError("--hidden is for --format gradescope");
    const std::string& path = arguments.text("--output");
    const auto existing = arguments.has("--force") ? exchange::Existing::replace : exchange::Existing::keep;
    problem::Problem chosen = load_problem(arguments);
    exchange::require_room(path, existing);

    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    problem::Oracle oracle(std::move(chosen), engine.toolchain);
    report::Progress progress;
    progress.show("exporting");
    const exchange::Exported exported = format == "kattis" ? exchange::export_kattis(oracle, engine.jobs)
                                                           : exchange::export_gradescope(oracle, visibility);
    save_export(path, exported.files, existing);
    progress.clear();
    for (const std::string& note : exported.notes) print_error("note", note);
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format},
                    {"problem", oracle.problem().id},
                    {"platform", format},
                    {"path", path},
                    {"files", exported.files.size()},
                    {"notes", exported.notes}});
    } else {
        print(fmt::format("Wrote {} to {}\n", counted(exported.files.size(), "file"), printable(path)));
    }
    return ExitStatus::success;
}

}  // namespace

Command export_command() {
    return {
        "export",
        "Write a problem as a Kattis package or a Gradescope autograder",
        Section::authoring,
        5,
        with_engine_options({problem_parameter(),
                             {"--format", "kattis|gradescope",
                              "what to write; DOMjudge reads Kattis packages", Occurs::required},
                             {"--output", "PATH", "a zip if it ends in .zip or .kpp, and else a folder",
                              Occurs::required, "-o"},
                             {"--hidden", "after_published|after_due_date|visible|hidden",
                              "when Gradescope shows the scores of hidden groups (default: after_published)"},
                             force_flag(),
                             json_flag()}),
        export_problem};
}

}  // namespace judge::cli
