#pragma once

#include <vector>

#include "service/grade_publishing.hpp"

namespace judge::report {

/// The formats of a folder of grades.
class ClassFiles final : public service::ClassRenderer {
public:
    /// Writes results.json, report.html, feedback/ and feedback.zip, a student at a time, and removes the
    /// pages of students who are no longer there. Each file is replaced in one step.
    std::size_t write_files(const classroom::GradeFolder& folder,
                            const service::GradedClass& graded) const override;

    std::string grades_table(const classroom::ClassResults& results) const override;
    std::vector<classroom::GradebookEntry> gradebook_entries(
        const classroom::ClassResults& results) const override;
    std::string junit(const classroom::ClassResults& results) const override;
};

}  // namespace judge::report
