#pragma once

#include <string>
#include <vector>

#include "base/json.hpp"
#include "classroom/gradebook/gradebook.hpp"
#include "classroom/intake/selection.hpp"
#include "classroom/results/class_results.hpp"
#include "classroom/similarity/resemblance.hpp"

namespace judge::report {

// The parts of results.json. They hold no timings, so the same grades give the same file.
Json class_heading_json(const classroom::ClassOutline& outline);
Json student_json(const classroom::StudentRecord& record, const classroom::ClassOutline& outline,
                  const std::string& feedback_page);
Json similar_pairs_json(const std::vector<classroom::Resemblances>& resemblances,
                        const classroom::ClassResults& results);
Json similar_groups_json(const std::vector<classroom::Resemblances>& resemblances,
                         const classroom::ClassResults& results);

// The parts of what `grade --json` and `merge --json` print.
Json rows_json(const classroom::ClassResults& results);
Json moves_json(const std::vector<classroom::Move>& moves);
Json gradebook_json(const classroom::Gradebook& gradebook, const classroom::FilledGradebook& filled,
                    const classroom::ClassResults& results);

/// One student's entry in what `grade --dry-run --json` prints.
Json selection_json(const classroom::Identity& student, const classroom::Selection& selection,
                    const classroom::Wanted& wanted);

}  // namespace judge::report
