
#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "service/generate.hpp"

namespace judge::cli {
namespace {

constexpr std::int64_t max_generated_cases = 1'000'000;

class KitUpdateEvents final : public TerminalEvents {
    void on_written(std::string_view contents, const std::filesystem::path& path) override {
        clear();
        print(printable(fmt::format("Wrote {} to {}\n", contents, path.string())));
    }
};

ExitStatus update_kit(const Arguments& arguments) {
    const bool writes_testdata = arguments.has("--testdata");
    for (const char* other : {"--seed", "--count", "--size", "--profile", "--output"})
        arguments.forbid_together(writes_testdata ? "--testdata" : "--hints", other);
    KitUpdateEvents events;
    service::update_kit({.settings = chosen_settings(arguments),
                         .problems = arguments.all("PROBLEM"),
                         .writes_testdata = writes_testdata,
                         .renews_current_hints = arguments.has("--force")},
                        events, {});
    return ExitStatus::success;
}

ExitStatus generate_cases(const Arguments& arguments) {
    if (arguments.has("--testdata") || arguments.has("--hints")) return update_kit(arguments);
    if (!arguments.has("PROBLEM")) throw InputError("PROBLEM is missing\nusage: judge gen PROBLEM [options]");
    service::GenerateRequest request{.settings = chosen_settings(arguments),
                                     .problem = arguments.text("PROBLEM"),
                                     .seed = chosen_seed(arguments),
                                     .size = arguments.integer("--size", 0, INT64_MAX),
                                     .profile = arguments.find("--profile")};
    if (const auto count = arguments.integer("--count", 1, max_generated_cases))
        request.count = static_cast<std::size_t>(*count);
    const std::string path = arguments.find("--output").value_or("-");
    require_free_path(arguments, path);

    TerminalEvents events;
    const service::GeneratedCases cases = service::generate(request, events, {});
    events.clear();
    if (path == "-") {
        print(cases.case_file);
    } else {
        write_output_file(arguments, path, cases.case_file);
        print_to_stderr(fmt::format("Wrote {} to {}, with the seed {}\n", counted(cases.count, "case"),
                                    printable(path), cases.seed));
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
