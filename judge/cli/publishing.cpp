#include "cli/publishing.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "report/class_json.hpp"
#include "report/class_text.hpp"
#include "value/numbers.hpp"

namespace judge::cli {
namespace {

std::string heading_text(const classroom::ClassResults& results, std::optional<classroom::Effort> effort) {
    const classroom::ClassOutline& outline = results.outline();
    std::string text = counted(results.rows().size(), "student");
    if (outline.shard.count > 1)
        text += fmt::format(" in shard {}/{}", outline.shard.index, outline.shard.count);
    if (effort)
        text += fmt::format(": {} judged, {} already done", counted(effort->judged, "submission"),
                            effort->reused);
    if (outline.fresh.count > 0)
        text += fmt::format("; {} from seed {}",
                            counted(static_cast<std::size_t>(outline.fresh.count), "fresh case"),
                            outline.fresh.seed);
    return text + '\n';
}

std::optional<double> chosen_late_penalty(const Arguments& arguments) {
    if (!arguments.has("--late-penalty")) return std::nullopt;
    std::string_view text = arguments.text("--late-penalty");
    if (text.ends_with('%')) text.remove_suffix(1);
    const std::optional<double> percent = value::parse_float(text);
    if (percent && *percent >= 0 && *percent <= 100) return percent;
    throw InputError("--late-penalty: expected a percentage from 0 to 100, but found {}",
                     quote(arguments.text("--late-penalty")));
}

std::optional<classroom::Absent> chosen_absent(const Arguments& arguments) {
    if (!arguments.has("--absent")) return std::nullopt;
    return arguments.choice("--absent", {"blank", "zero"}) == "zero" ? classroom::Absent::zero
                                                                     : classroom::Absent::blank;
}

std::string feedback_zip_text(const fs::path& folder, const service::GradedClass& graded) {
    if (graded.pages_to_upload == 0) return "";
    const std::size_t others = graded.results->rows().size() - graded.pages_to_upload;
    const bool may_be_teams = graded.results->outline().site == "moodle" && !graded.gradebook;
    return fmt::format(
        "{} has {} to upload to the course site.{}{}\n",
        printable((folder / classroom::feedback_zip_name).string()),
        counted(graded.pages_to_upload, "feedback page"),
        others == 0 ? ""
                    : fmt::format(" It lacks {}: hand those out from feedback/.", counted(others, "page")),
        may_be_teams ? " If students handed in as teams, first grade again with --gradebook." : "");
}

}  // namespace

std::vector<Parameter> with_publishing_options(std::vector<Parameter> own, Occurs out) {
    own.push_back({"--out", "DIR", "the folder for the grades, the report and the feedback", out, "-o"});
    own.push_back({"--gradebook", "CSV", "write a filled-in copy of this Canvas or Moodle sheet"});
    own.push_back({"--gradebook-column", "TITLE", "the sheet's column for the grades, where it has several"});
    own.push_back({"--absent", "zero|blank",
                   "what the sheet gets for a student who handed in nothing (default: blank)"});
    own.push_back({"--due", "TIME", "when the work was due, such as \"2026-03-09 17:00\""});
    own.push_back({"--late-penalty", "PERCENT", "take this much of the score off for each late day begun"});
    own.push_back(
        {"--known", "DIR", "also look for copies of the programs in this folder", Occurs::any_number});
    own.push_back({"--junit", "FILE", "also write the results as JUnit XML"});
    own.push_back(json_flag());
    return own;
}

service::GradeOutputs chosen_outputs(const Arguments& arguments) {
    const std::vector<std::string> known = arguments.all("--known");
    return {.folder = arguments.find("--out").value_or(""),
            .gradebook = arguments.find("--gradebook"),
            .gradebook_column = arguments.find("--gradebook-column"),
            .junit = arguments.find("--junit"),
            .due = arguments.find("--due"),
            .late_penalty = chosen_late_penalty(arguments),
            .absent = chosen_absent(arguments),
            .known = {known.begin(), known.end()}};
}

ExitStatus show_graded_class(const Arguments& arguments, const service::GradedClass& graded) {
    const classroom::ClassResults& results = *graded.results;
    const fs::path folder = arguments.text("--out");
    const fs::path sheet = folder / classroom::gradebook_name;
    if (arguments.has("--json")) {
        Json json = report::class_heading_json(results.outline());
        if (graded.effort)
            json.update({{"judged", graded.effort->judged}, {"reused", graded.effort->reused}});
        json["students"] = report::rows_json(results);
        json["moved"] = report::moves_json(graded.moves);
        json["similarity"] = report::similar_pairs_json(graded.resemblances, results);
        json["similar_groups"] = report::similar_groups_json(graded.resemblances, results);
        if (graded.filled)
            json["gradebook"] = report::gradebook_json(*graded.gradebook, *graded.filled, results);
        print_json(json);
    } else {
        const report::Terminal terminal = standard_output();
        print(heading_text(results, graded.effort) + report::class_text(results, terminal) +
              report::ignored_text(results.outline().ignored, terminal) +
              report::moves_text(graded.moves, terminal));
        if (graded.filled)
            print(report::gradebook_text(*graded.gradebook, *graded.filled, results, terminal));
        const std::string similar = report::resemblances_text(graded.resemblances);
        print(fmt::format("\nThe grades are in {}. Open {} for the rest{}.\n",
                          printable((graded.filled ? sheet : folder / classroom::grades_name).string()),
                          printable((folder / classroom::report_name).string()),
                          similar.empty() ? "" : ", and for " + similar));
        print(feedback_zip_text(folder, graded));
    }
    if (graded.has_stale_gradebook)
        warn(sheet.string() + " still has the earlier grades; give --gradebook to write it again");

    if (graded.unscored() == 0) return ExitStatus::success;
    print_error("judge error", fmt::format("no total for {}, through no fault of theirs; the notes say why, "
                                           "and grading again tries those once more",
                                           counted(graded.unscored(), "student")));
    return ExitStatus::judge_error;
}

}  // namespace judge::cli
