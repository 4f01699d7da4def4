#include "service/doctor.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/locations.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "report/result_json.hpp"

namespace judge::cli {
namespace {

Json machine_json(const service::MachineStatus& found) {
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

std::string machine_text(const service::MachineStatus& found) {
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
    TerminalEvents events;
    const service::MachineStatus found = service::check_machine(chosen_settings(arguments), events, {});
    print(arguments.has("--json") ? pretty_json(machine_json(found)) : machine_text(found));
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
