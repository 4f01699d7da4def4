#include <nlohmann/json.hpp>

#include "base/printable.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/shell_words.hpp"
#include "cli/terminal_events.hpp"
#include "report/result_json.hpp"
#include "service/authoring.hpp"

namespace judge::cli {
namespace {

ExitStatus new_problem(const Arguments& arguments) {
    const std::string& id = arguments.text("PROBLEM");
    TerminalEvents events;
    std::vector<std::string> files;
    for (const auto& path : service::create_problem({chosen_settings(arguments), id}, events, {}))
        files.push_back(path.string());
    if (arguments.has("--json")) {
        print_json({{"format", report::result_format}, {"problem", id}, {"files", files}});
        return ExitStatus::success;
    }
    std::string text = "Created a small working problem:\n";
    for (const std::string& file : files) text += "  " + printable(file) + '\n';
    print(text + "\nMake it your own, then:\n  " + suggested_command(arguments, {"gen", id, "--testdata"}) +
          "\n  " + suggested_command(arguments, {"verify", id}) + '\n');
    return ExitStatus::success;
}

}  // namespace

Command new_command() {
    return {"new",
            "Create a problem in your own kit",
            Section::authoring,
            1,
            with_engine_options(
                {{"PROBLEM", "", "the new problem's id, such as two-sum", Occurs::required}, json_flag()}),
            new_problem};
}

}  // namespace judge::cli
