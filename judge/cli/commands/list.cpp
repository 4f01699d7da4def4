#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/printable.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "report/result_json.hpp"
#include "service/practice.hpp"

namespace judge::cli {
namespace {

using service::Standing;

Json listing_json(const std::vector<service::ListedProblem>& problems) {
    Json rows = Json::array();
    for (const auto& [each, standing] : problems) {
        rows.push_back({{"id", each.id},
                        {"title", each.title},
                        {"difficulty", each.difficulty},
                        {"summary", each.summary},
                        {"signature", signature_text(each.signature)},
                        {"bundled", each.kit.bundled},
                        {"status", standing_name(standing)}});
    }
    return {{"format", report::result_format}, {"problems", std::move(rows)}};
}

std::string listing_text(const std::vector<service::ListedProblem>& problems) {
    const report::Terminal terminal = standard_output();
    std::size_t id_columns = 0;
    for (const auto& [each, standing] : problems)
        id_columns = std::max(id_columns, report::visible_width(each.id));
    std::vector<std::string> marks;
    std::size_t mark_columns = 0;
    for (const auto& [each, standing] : problems) {
        const report::Ink ink = standing == Standing::solved ? report::Ink::good : report::Ink::warning;
        marks.push_back(standing == Standing::untried ? ""
                                                      : terminal.paint(ink, standing_name(standing)) + "  ");
        mark_columns = std::max(mark_columns, report::visible_width(marks.back()));
    }
    std::string text;
    for (std::size_t i = 0; i < problems.size(); ++i) {
        const problem::Problem& each = problems[i].problem;
        const std::string label =
            report::padded(terminal.paint(report::Ink::bold, printable(each.id)), id_columns + 2) +
            report::padded(printable(each.difficulty) + ' ', 8) + report::padded(marks[i], mark_columns);
        text += terminal.wrap(label, printable(each.summary.empty() ? each.title : each.summary));
    }
    return text;
}

ExitStatus list_problems(const Arguments& arguments) {
    const service::ProblemList list = service::list_problems(open_catalogue(arguments));
    for (const std::string& error : list.errors) print_error("error", error);
    print(arguments.has("--json") ? pretty_json(listing_json(list.problems)) : listing_text(list.problems));
    return list.errors.empty() ? ExitStatus::success : ExitStatus::bad_input;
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
