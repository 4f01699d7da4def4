#include <nlohmann/json.hpp>

#include <map>
#include <mutex>
#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/terminal_events.hpp"
#include "diagnosis/verification.hpp"
#include "report/progress.hpp"
#include "report/result_json.hpp"
#include "report/verification_text.hpp"

namespace judge::cli {
namespace {

std::vector<problem::Problem> problems_to_verify(const Arguments& arguments) {
    const problem::Catalogue catalogue = open_catalogue(arguments);
    const problem::Kit kit = catalogue.kits().front();
    std::vector<problem::Problem> problems;
    for (const std::string& id : arguments.has("PROBLEM") ? arguments.all("PROBLEM") : problem_ids(kit)) {
        problems.push_back(catalogue.load(id));
    }
    if (problems.empty())
        throw InputError("{}: the kit has no problems; `judge new` makes one", kit.root.string());
    return problems;
}

ExitStatus verify_problems(const Arguments& arguments) {
    const std::vector<problem::Problem> problems = problems_to_verify(arguments);
    TerminalEvents events;
    service::Engine engine(chosen_settings(arguments), events, {});
    Json reports = Json::array();
    std::size_t faulty = 0;
    report::Progress progress;
    std::mutex mutex;
    std::map<std::size_t, diagnosis::Verification> early;  // finished before a problem that comes first
    const std::size_t jobs_each = std::max<std::size_t>(1, engine.jobs / problems.size());
    parallel_for(problems.size(), engine.jobs, [&](std::size_t index) {
        problem::Oracle oracle(problems[index], engine.toolchain);
        diagnosis::Verification verification =
            diagnosis::verify_problem(oracle, jobs_each, [&](std::size_t done, std::size_t total) {
                const std::lock_guard lock(mutex);
                if (index == reports.size()) progress.show(problems[index].id, done, total);
            });
        const std::lock_guard lock(mutex);
        early.emplace(index, std::move(verification));
        while (const auto next = early.extract(reports.size())) {
            progress.clear();
            if (!next.mapped().faults.empty()) ++faulty;
            reports.push_back(report::verification_json(next.mapped()));
            if (!arguments.has("--json"))
                print(report::verification_text(next.mapped(), standard_output()) + '\n');
        }
    });
    if (arguments.has("--json")) {
        print_json(
            {{"format", report::result_format}, {"ok", faulty == 0}, {"problems", std::move(reports)}});
    } else {
        print(fmt::format("{} verified, {} with faults\n", counted(problems.size(), "problem"), faulty));
    }
    return faulty == 0 ? ExitStatus::success : ExitStatus::rejected;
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
