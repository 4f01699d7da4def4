#include "cli/publishing.hpp"

#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "report/class_json.hpp"
#include "report/class_text.hpp"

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

}  // namespace

std::vector<Parameter> with_publishing_options(std::vector<Parameter> own, Occurs out) {
    own.push_back({"--out", "DIR", "the folder for the grades, the report and the feedback", out, "-o"});
    own.push_back({"--gradebook", "CSV", "write a filled-in copy of this Canvas or Moodle sheet"});
    own.push_back({"--gradebook-column", "TITLE", "the sheet's column for the grades, where it has several"});
    own.push_back({"--junit", "FILE", "also write the results as JUnit XML"});
    own.push_back(json_flag());
    return own;
}

service::GradeOutputs chosen_outputs(const Arguments& arguments) {
    return {.folder = arguments.find("--out").value_or(""),
            .gradebook = arguments.find("--gradebook"),
            .gradebook_column = arguments.find("--gradebook-column"),
            .junit = arguments.find("--junit")};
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
        json["similarity"] = report::resemblances_json(graded.resemblances, results);
        if (graded.filled) json["gradebook"] = report::gradebook_json(*graded.filled, results);
        print_json(json);
    } else {
        const report::Terminal terminal = standard_output();
        print(heading_text(results, graded.effort) + report::class_text(results, terminal) +
              report::ignored_text(results.outline().ignored, terminal) +
              report::moves_text(graded.moves, terminal));
        if (graded.filled)
            print(report::gradebook_text(*graded.gradebook, *graded.filled, results, terminal));
        const std::size_t pairs = graded.resemblances.size();
        print(fmt::format("\nThe grades are in {}. Open {} for the rest{}.\n",
                          printable((graded.filled ? sheet : folder / classroom::grades_name).string()),
                          printable((folder / classroom::report_name).string()),
                          pairs == 0 ? "" : ", and for " + counted(pairs, "similar pair")));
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
