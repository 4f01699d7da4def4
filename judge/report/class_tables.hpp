#pragma once

#include <string>
#include <vector>

#include "classroom/class_results.hpp"
#include "classroom/gradebook.hpp"

namespace judge::report {

std::string grades_csv(const classroom::ClassResults& results);

/// A suite for each student and problem.
std::string class_junit(const classroom::ClassResults& results);

/// In the order of the rows. Students will read the comments.
std::vector<classroom::GradebookStudent> gradebook_students(const classroom::ClassResults& results);

}  // namespace judge::report
