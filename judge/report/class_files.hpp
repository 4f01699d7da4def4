#pragma once

#include <vector>

#include "service/grade_publishing.hpp"

namespace judge::report {

/// The formats of a folder of grades.
class ClassFiles final : public service::ClassRenderer {
public:
    /// Writes grades.csv, results.json, report.html and feedback/, a student at a time, and removes the pages
    /// of students who are no longer there. Each file is replaced in one step.
    void write_files(const classroom::GradeFolder& folder, const service::GradedClass& graded) const override;

    std::vector<classroom::GradebookStudent> gradebook_entries(
        const classroom::ClassResults& results) const override;
    std::string junit(const classroom::ClassResults& results) const override;
};

}  // namespace judge::report
