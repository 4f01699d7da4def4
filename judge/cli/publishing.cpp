#include "cli/publishing.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "report/class_files.hpp"
#include "report/class_json.hpp"
#include "report/class_tables.hpp"
#include "report/class_text.hpp"
#include "report/progress.hpp"

namespace judge::cli {
namespace {

/// --out, once it is known that no file of the user's is in the way.
fs::path checked_folder(const Arguments& arguments) {
    const fs::path out = arguments.text("--out");
    if (out.empty()) throw InputError("--out: the name is empty");
    if (const auto junit = arguments.find("--junit")) require_junit_place(*junit);
    const auto sheet = arguments.find("--gradebook");
    for (const std::string_view name : {classroom::gradebook_name, classroom::grades_name}) {
        if (std::error_code error; sheet && fs::equivalent(*sheet, out / name, error))
            throw InputError("{}: this is where the judge writes; move the sheet, or choose another --out",
                             *sheet);
    }
    return out;
}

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

std::optional<classroom::Gradebook> read_gradebook(const Arguments& arguments) {
    if (arguments.has("--gradebook"))
        return classroom::Gradebook::read(arguments.text("--gradebook"),
                                          arguments.find("--gradebook-column").value_or(""));
    if (arguments.has("--gradebook-column")) throw InputError("--gradebook-column needs --gradebook");
    return std::nullopt;
}

Publisher::Publisher(const Arguments& arguments)
    : arguments_(arguments), gradebook_(read_gradebook(arguments)), folder_(checked_folder(arguments), [&] {
          warn(arguments.text("--out") +
               ": another judge is writing to this folder; waiting for it to finish");
      }) {
    if (gradebook_) folder_.reserve(classroom::gradebook_name);
}

ExitStatus Publisher::publish(const classroom::ClassResults& results,
                              std::optional<classroom::Effort> effort) const {
    report::Progress progress;
    progress.show("comparing the submissions");
    const std::vector<classroom::Resemblance> resemblances = find_resemblances(results);
    const std::vector<classroom::Move> moves = find_moves(folder_, results);
    progress.show("writing the reports");
    report::write_class_files(folder_, results, resemblances, moves);
    std::optional<classroom::FilledGradebook> filled;
    const fs::path sheet = folder_.path(classroom::gradebook_name);
    if (gradebook_) {
        filled = gradebook_->fill(report::gradebook_students(results));
        folder_.write(sheet, filled->bytes);
    }
    if (const auto path = arguments_.find("--junit")) write_file(*path, report::class_junit(results));
    results.save(folder_);
    progress.clear();

    if (arguments_.has("--json")) {
        Json json = report::class_heading_json(results.outline());
        if (effort) json.update({{"judged", effort->judged}, {"reused", effort->reused}});
        json["students"] = report::rows_json(results);
        json["moved"] = report::moves_json(moves);
        json["similarity"] = report::resemblances_json(resemblances, results);
        if (filled) json["gradebook"] = report::gradebook_json(*filled, results);
        print_json(json);
    } else {
        const report::Terminal terminal = standard_output();
        print(heading_text(results, effort) + report::class_text(results, terminal) +
              report::ignored_text(results.outline().ignored, terminal) +
              report::moves_text(moves, terminal));
        if (filled) print(report::gradebook_text(*gradebook_, *filled, results, terminal));
        print(fmt::format(
            "\nThe grades are in {}. Open {} for the rest{}.\n",
            printable((filled ? sheet : folder_.path(classroom::grades_name)).string()),
            printable(folder_.path(classroom::report_name).string()),
            resemblances.empty() ? "" : ", and for " + counted(resemblances.size(), "similar pair")));
    }
    if (!filled && !moves.empty() && folder_.owns(classroom::gradebook_name) && fs::exists(sheet))
        warn(sheet.string() + " still has the earlier grades; give --gradebook to write it again");

    const auto unscored = std::count_if(results.rows().begin(), results.rows().end(),
                                        [](const classroom::Row& row) { return !row.total; });
    if (unscored == 0) return ExitStatus::success;
    print_error("judge error", fmt::format("no total for {}, through no fault of theirs; the notes say why, "
                                           "and grading again tries those once more",
                                           counted(static_cast<std::size_t>(unscored), "student")));
    return ExitStatus::judge_error;
}

}  // namespace judge::cli
