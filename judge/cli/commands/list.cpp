#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/practice.hpp"
#include "report/result_json.hpp"

namespace judge::cli {
namespace {

Json listing_json(const std::vector<problem::Problem>& problems) {
    Json rows = Json::array();
    for (const problem::Problem& each : problems) {
        rows.push_back({{"id", each.id},
                        {"title", each.title},
                        {"difficulty", each.difficulty},
                        {"summary", each.summary},
                        {"signature", signature_text(each.signature)},
                        {"bundled", each.kit.bundled},
                        {"status", standing_name(find_standing(each))}});
    }
    return {{"format", report::result_format}, {"problems", std::move(rows)}};
}

std::string listing_text(const std::vector<problem::Problem>& problems) {
    const report::Terminal terminal = standard_output();
    std::size_t id_columns = 0;
    for (const problem::Problem& each : problems)
        id_columns = std::max(id_columns, report::visible_width(each.id));
    std::vector<std::string> marks;
    std::size_t mark_columns = 0;
    for (const problem::Problem& each : problems) {
        const Standing standing = find_standing(each);
        const report::Ink ink = standing == Standing::solved ? report::Ink::good : report::Ink::warning;
        marks.push_back(standing == Standing::untried ? ""
                                                      : terminal.paint(ink, standing_name(standing)) + "  ");
        mark_columns = std::max(mark_columns, report::visible_width(marks.back()));
    }
    std::string text;
    for (std::size_t i = 0; i < problems.size(); ++i) {
        const problem::Problem& each = problems[i];
        const std::string label =
            report::padded(terminal.paint(report::Ink::bold, printable(each.id)), id_columns + 2) +
            report::padded(printable(each.difficulty) + ' ', 8) + report::padded(marks[i], mark_columns);
        text += terminal.wrap(label, printable(each.summary.empty() ? each.title : each.summary));
    }
    return text;
}

ExitStatus list_problems(const Arguments& arguments) {
    const problem::Catalogue catalogue = open_catalogue(arguments);
    ExitStatus status = ExitStatus::success;
    std::vector<problem::Problem> problems;
    for (const std::string& id : catalogue.ids()) {
        try {
            problems.push_back(catalogue.load(id));
        } catch (const InputError& error) {
            // One faulty problem must not hide the others.
            print_error("error", error.what());
            status = ExitStatus::bad_input;
        }
    }
    std::stable_sort(problems.begin(), problems.end(),
                     [](const problem::Problem& a, const problem::Problem& b) {
                         return std::pair(!a.kit.bundled, a.order) < std::pair(!b.kit.bundled, b.order);
                     });
    print(arguments.has("--json") ? pretty_json(listing_json(problems)) : listing_text(problems));
    return status;
}

}  // namespace

Command list_command() {
    return {"list",
            "List the problems, in learning order",
            Section::practising,
            1,
            {json_flag(), kit_option()},
            list_problems};
}

}  // namespace judge::cli
