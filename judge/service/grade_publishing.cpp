#include "service/grade_publishing.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "service/engine.hpp"
#include "service/output_files.hpp"

namespace judge::service {
namespace {

/// The folder, once it is known that no file of the user's is in the way.
fs::path checked_folder(const GradeOutputs& outputs) {
    if (outputs.folder.empty()) throw InputError("--out: the name is empty");
    if (outputs.junit) require_junit_place(*outputs.junit);
    const std::optional<fs::path>& sheet = outputs.gradebook;
    for (const std::string_view name : {classroom::gradebook_name, classroom::grades_name}) {
        if (std::error_code error; sheet && fs::equivalent(*sheet, outputs.folder / name, error))
            throw InputError("{}: this is where the judge writes; move the sheet, or choose another --out",
                             sheet->string());
    }
    return outputs.folder;
}

}  // namespace

std::size_t GradedClass::unscored() const {
    const auto has_no_total = [](const classroom::Row& row) { return !row.total; };
    return static_cast<std::size_t>(std::ranges::count_if(results->rows(), has_no_total));
}

std::optional<classroom::Gradebook> read_gradebook(const GradeOutputs& outputs) {
    if (outputs.gradebook)
        return classroom::Gradebook::read(*outputs.gradebook, outputs.gradebook_column.value_or(""));
    if (outputs.gradebook_column) throw InputError("--gradebook-column needs --gradebook");
    return std::nullopt;
}

Publisher::Publisher(const GradeOutputs& outputs, const ClassRenderer& renderer, Events& events)
    : outputs_(outputs),
      renderer_(renderer),
      events_(events),
      gradebook_(read_gradebook(outputs)),
      folder_(checked_folder(outputs), [&] {
          events.on_warning(outputs.folder.string() +
                            ": another judge is writing to this folder; waiting for it to finish");
      }) {
    if (gradebook_) folder_.reserve(classroom::gradebook_name);
}

GradedClass Publisher::publish(std::unique_ptr<classroom::ClassResults> results,
                               const std::stop_token& stop) const {
    GradedClass graded{.results = std::move(results), .gradebook = gradebook_};
    events_.on_activity("comparing the submissions");
    graded.resemblances = find_resemblances(*graded.results);
    graded.moves = find_moves(folder_, *graded.results);
    throw_if_stopped(stop);

    events_.on_activity("writing the reports");
    renderer_.write_files(folder_, graded);
    const fs::path sheet = folder_.path(classroom::gradebook_name);
    if (gradebook_) {
        graded.filled = gradebook_->fill(renderer_.gradebook_entries(*graded.results));
        folder_.write(sheet, graded.filled->bytes);
    }
    if (outputs_.junit) write_file(*outputs_.junit, renderer_.junit(*graded.results));
    graded.results->save(folder_);
    graded.has_stale_gradebook =
        !gradebook_ && !graded.moves.empty() && folder_.owns(classroom::gradebook_name) && fs::exists(sheet);
    return graded;
}

}  // namespace judge::service
