#pragma once

#include <string>
#include <vector>

#include "classroom/gradebook/gradebook.hpp"
#include "classroom/results/class_results.hpp"

namespace judge::report {

std::string grades_csv(const classroom::ClassResults& results);

/// A suite for each student and problem.
std::string class_junit(const classroom::ClassResults& results);

/// In the order of the rows. Students will read the comments.
std::vector<classroom::GradebookEntry> entries_for_gradebook(const classroom::ClassResults& results);

}  // namespace judge::report
