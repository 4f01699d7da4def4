#pragma once

#include <vector>

#include "classroom/results/class_results.hpp"
#include "classroom/similarity/resemblance.hpp"

namespace judge::report {

/// Writes grades.csv, results.json, report.html and feedback/, a student at a time, and removes the pages of
/// students who are no longer there. Each file is replaced in one step.
void write_class_files(const classroom::GradeFolder& folder, const classroom::ClassResults& results,
                       const std::vector<classroom::Resemblance>& resemblances,
                       const std::vector<classroom::Move>& moves);

}  // namespace judge::report
