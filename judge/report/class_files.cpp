#include "report/class_files.hpp"

#include <fcntl.h>

#include <nlohmann/json.hpp>
#include <set>

#include "base/files.hpp"
#include "base/locations.hpp"
#include "base/strings.hpp"
#include "report/class_json.hpp"
#include "report/class_tables.hpp"
#include "report/feedback_page.hpp"
#include "report/markup.hpp"

namespace judge::report {
namespace {

using classroom::StagedOutput;

/// No text in the data can then end the element that holds it.
std::string embeddable(std::string_view json) {
    return replace_all(json, "<", "\\u003c");
}

Json pairs_for_page(const std::vector<classroom::Resemblance>& resemblances) {
    const auto range = [](const classroom::LineRange& lines) {
        return Json::array({lines.file, lines.first, lines.last});
    };
    Json pairs = Json::array();
    for (const auto& [problem, pair] : resemblances) {
        Json passages = Json::array();
        for (const classroom::SharedPassage& each : pair.passages)
            passages.push_back(Json::array({range(each.left), range(each.right)}));
        pairs.push_back({{"problem", problem},
                         {"students", {pair.left, pair.right}},
                         {"score", pair.score},
                         {"passages", std::move(passages)}});
    }
    return pairs;
}

void write_report(const classroom::GradeFolder& folder, const classroom::ClassResults& results,
                  const Json& extras) {
    const toolchain::Snippets snippets("report/report.html");
    classroom::ClassOutline outline = results.outline();
    for (classroom::ProblemOutline& graded : outline.problems) graded.starters.clear();
    Json heading = outline_json(outline);
    heading.update(extras);

    StagedOutput page(folder, folder.path(classroom::report_name));
    page.add(snippets.fill(
        "start", {{"title", escape_markup(outline.title)},
                  {"style", read_shared_file("report/common.css") + read_shared_file("report/report.css")},
                  {"class", embeddable(compact_json(heading))}}));
    for (std::size_t row = 0; row < results.rows().size(); ++row)
        page.add(snippets.fill("student", {{"record", embeddable(results.record_text(row))}}));
    std::string script;
    for (const char* name : {"data.js", "details.js", "overview.js", "table.js"})
        script += read_shared_file(std::string("report/") + name);
    page.add(snippets.fill("end", {{"script", script}}));
    page.commit();
}

void remove_stale_pages(const fs::path& pages, const std::vector<std::string>& names) {
    const std::set<std::string> current(names.begin(), names.end());
    for (const fs::path& path : sorted_entries(pages)) {
        if (path.extension() != ".html" || current.contains(path.filename().string())) continue;
        char start[512];
        const Fd file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
        const ssize_t count = ::read(file.get(), start, sizeof start);
        if (count > 0 && FeedbackPages::is_one({start, static_cast<std::size_t>(count)})) remove_tree(path);
    }
}

}  // namespace

void ClassFiles::write_files(const classroom::GradeFolder& folder, const service::GradedClass& graded) const {
    const classroom::ClassResults& results = *graded.results;
    const std::vector<classroom::Resemblance>& resemblances = graded.resemblances;
    const std::vector<std::string> names = feedback_page_names(results.rows());
    const fs::path pages = folder.path(classroom::feedback_name);
    remove_stale_pages(pages, names);

    const FeedbackPages feedback(results.outline());
    StagedOutput json(folder, folder.path(classroom::results_name));
    std::string heading = compact_json(class_heading_json(results.outline()));
    heading.back() = ',';
    json.add(heading + "\n\"students\":[");
    for (std::size_t row = 0; row < names.size(); ++row) {
        const classroom::StudentRecord record = results.record(row);
        folder.write(pages / names[row], feedback.page(record));
        const std::string page = (fs::path(classroom::feedback_name) / names[row]).string();
        json.add((row == 0 ? "\n" : ",\n") + compact_json(student_json(record, results.outline(), page)));
    }
    json.add("\n],\n\"similarity\":" + compact_json(resemblances_json(resemblances, results)) + "}\n");
    json.commit();

    write_report(
        folder, results,
        {{"pages", names}, {"pairs", pairs_for_page(resemblances)}, {"moves", moves_json(graded.moves)}});
    folder.write(folder.path(classroom::grades_name), grades_csv(results));
}

std::vector<classroom::GradebookStudent> ClassFiles::gradebook_entries(
    const classroom::ClassResults& results) const {
    return gradebook_students(results);
}

std::string ClassFiles::junit(const classroom::ClassResults& results) const {
    return class_junit(results);
}

}  // namespace judge::report
