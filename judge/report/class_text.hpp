#pragma once

// What `grade` and `merge` print.

#include <string>
#include <vector>

#include "classroom/gradebook/gradebook.hpp"
#include "classroom/intake/selection.hpp"
#include "classroom/results/class_results.hpp"
#include "classroom/similarity/resemblance.hpp"
#include "report/terminal.hpp"

namespace judge::report {

/// A line for each problem, then the students who need the teacher's eye.
std::string class_text(const classroom::ClassResults& results, const Terminal& terminal);

/// Empty if there are none.
std::string moves_text(const std::vector<classroom::Move>& moves, const Terminal& terminal);
std::string ignored_text(const std::vector<std::string>& ignored, const Terminal& terminal);

/// "1 group of copies and 2 similar pairs"; empty if there are neither.
std::string resemblances_text(const std::vector<classroom::Resemblances>& resemblances);

std::string gradebook_text(const classroom::Gradebook& gradebook, const classroom::FilledGradebook& filled,
                           const classroom::ClassResults& results, const Terminal& terminal);

/// One student in a dry run.
std::string selection_text(const classroom::Identity& student, const classroom::Selection& selection,
                           const classroom::Wanted& wanted, const Terminal& terminal);

}  // namespace judge::report
