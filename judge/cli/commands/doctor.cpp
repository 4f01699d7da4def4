#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/parallel.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "report/result_json.hpp"

namespace judge::cli {
namespace {

struct Examination {
    sandbox::Isolation isolation;
    std::vector<sandbox::Probe> probes;
    std::vector<toolchain::Language> languages;
    std::vector<toolchain::LanguageStatus> statuses;
    toolchain::Cache::Status cache;
    std::vector<problem::Kit> kits;
};

Examination examine_machine(const Arguments& arguments) {
    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    Examination found{engine.sandbox.isolation(), sandbox::probe_all_levels(),
                      engine.toolchain.languages().all()};
    found.statuses.resize(found.languages.size());
    parallel_for(found.languages.size(), engine.jobs, [&](std::size_t i) {
        found.statuses[i] = engine.toolchain.status(engine.toolchain.languages().all()[i]);
    });
    found.cache = engine.toolchain.cache().status();
    found.kits = open_catalogue(arguments).kits();
    return found;
}

Json examination_json(const Examination& found) {
    Json levels = Json::array();
    for (const sandbox::Probe& probe : found.probes) {
        levels.push_back(
            {{"name", isolation_name(probe.isolation)}, {"works", probe.works}, {"detail", probe.detail}});
    }
    Json languages = Json::array();
    for (std::size_t i = 0; i < found.languages.size(); ++i) {
        languages.push_back({{"id", found.languages[i].id},
                             {"time_factor", json_number(found.languages[i].time_factor)},
                             {"works", found.statuses[i].works},
                             {"detail", found.statuses[i].detail}});
    }
    Json kits = Json::array();
    for (const problem::Kit& kit : found.kits) {
        kits.push_back(
            {{"folder", kit.root.string()}, {"bundled", kit.bundled}, {"problems", problem_ids(kit).size()}});
    }
    const Json cache{{"folder", found.cache.folder.string()},
                     {"bytes", found.cache.bytes},
                     {"limit", found.cache.limit},
                     {"fault", found.cache.fault}};
    return {{"format", report::result_format},
            {"version", version()},
            {"isolation", isolation_name(found.isolation)},
            {"levels", levels},
            {"languages", languages},
            {"cache", cache},
            {"kits", kits}};
}

std::string examination_text(const Examination& found) {
    const report::Terminal terminal = standard_output();
    const auto heading = [&](std::string_view title) {
        return '\n' + terminal.paint(report::Ink::bold, title) + '\n';
    };
    const auto row = [&](std::string_view name, bool works, const std::string& detail) {
        const std::string mark =
            works ? terminal.paint(report::Ink::good, "ok") : terminal.paint(report::Ink::bad, "no");
        return terminal.wrap("  " + report::padded(printable(name), 11) + ' ' + mark + "  ",
                             printable(detail));
    };
    std::string text = fmt::format("judge {}\n", version()) +
                       heading(fmt::format("Isolation: {}", isolation_name(found.isolation)));
    for (const sandbox::Probe& probe : found.probes)
        text += row(isolation_name(probe.isolation), probe.works, probe.detail);
    text += heading("Languages");
    for (std::size_t i = 0; i < found.languages.size(); ++i) {
        text += row(found.languages[i].id, found.statuses[i].works, found.statuses[i].detail);
    }
    const bool has_cache = found.cache.fault.empty();
    text += heading("Files") +
            row("cache", has_cache,
                found.cache.folder.string() + ": " +
                    (has_cache ? size_text(found.cache.bytes) + " of " + size_text(found.cache.limit)
                               : found.cache.fault));
    for (const problem::Kit& kit : found.kits) {
        const std::size_t count = problem_ids(kit).size();
        text += row(kit.bundled ? "bundled kit" : "your kit", count > 0,
                    kit.root.string() + ": " + counted(count, "problem"));
    }
    return text;
}

ExitStatus run_doctor(const Arguments& arguments) {
    const Examination found = examine_machine(arguments);
    print(arguments.has("--json") ? pretty_json(examination_json(found)) : examination_text(found));
    return ExitStatus::success;
}

}  // namespace

Command doctor_command() {
    return {"doctor",
            "Show the isolation level, the languages, the cache and the kits",
            Section::machine,
            1,
            with_engine_options({json_flag()}),
            run_doctor};
}

}  // namespace judge::cli
