#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "classroom/graded_problem.hpp"
#include "classroom/intake/selection.hpp"
#include "classroom/results/class_results.hpp"
#include "classroom/results/journal.hpp"

namespace judge::classroom {

/// How many submissions a run judged, and how many it found in the journal.
struct Effort {
    std::size_t judged = 0;
    std::size_t reused = 0;
};

struct GradingJob {
    const std::vector<Student>& students;
    const Spool& spool;
    const Wanted& wanted;
    const std::vector<std::unique_ptr<GradedProblem>>& problems;  // one for each of the wanted problems
    Journal& journal;
    std::size_t jobs = 1;
    /// Called one call at a time.
    std::function<void(std::size_t done, std::size_t total)> on_progress;
};

/// Adds a record for every student to `results`. Nothing that a student hands in stops it, and a judge error
/// costs only the scores that it touches. Faulty cases throw InputError.
Effort grade_students(const GradingJob& job, ClassResults& results);

}  // namespace judge::classroom
