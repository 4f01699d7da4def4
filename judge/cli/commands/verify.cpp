#include "service/verify.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "report/result_json.hpp"
#include "report/verification_text.hpp"

namespace judge::cli {
namespace {

/// Prints each problem as it is finished, or else collects it as JSON.
struct VerifyEvents final : TerminalEvents {
    void on_verified(const service::Verification& verification) override {
        clear();
        if (as_json) return reports.push_back(report::verification_json(verification));
        print(report::verification_text(verification, standard_output()) + '\n');
    }

    bool as_json = false;
    Json reports = Json::array();
};

ExitStatus verify_problems(const Arguments& arguments) {
    VerifyEvents events;
    events.as_json = arguments.has("--json");
    const service::VerifyResult result =
        service::verify({chosen_settings(arguments), arguments.all("PROBLEM")}, events, {});
    if (events.as_json) {
        print_json({{"format", report::result_format},
                    {"ok", result.faulty == 0},
                    {"problems", std::move(events.reports)}});
    } else {
        print(
            fmt::format("{} verified, {} with faults\n", counted(result.verified, "problem"), result.faulty));
    }
    return result.faulty == 0 ? ExitStatus::success : ExitStatus::rejected;
}

}  // namespace

Command verify_command() {
    return {"verify",
            "Check that a problem's cases, solutions and statement agree",
            Section::authoring,
            3,
            with_engine_options(
                {{"PROBLEM", "", "the problems' ids (default: all of your kit, or else the bundled ones)",
                  Occurs::any_number},
                 json_flag()}),
            verify_problems};
}

}  // namespace judge::cli
