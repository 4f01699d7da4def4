#pragma once

#include <optional>
#include <string>
#include <vector>

#include "classroom/gradebook/gradebook.hpp"
#include "classroom/gradebook/sheet_layout.hpp"

namespace judge::classroom {

/// For each student, an index into `enrolled`. A grade in the wrong row is worse than none, so a doubtful
/// match is left out, with a warning.
std::vector<std::optional<std::size_t>> match_students(const std::vector<GradebookStudent>& students,
                                                       const std::vector<EnrolledStudent>& enrolled,
                                                       std::vector<std::string>& warnings);

}  // namespace judge::classroom
