#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "base/spool.hpp"
#include "classroom/results/grade_folder.hpp"
#include "classroom/results/record.hpp"

namespace judge::classroom {

/// A student's line of the grades.
struct Row {
    Identity identity;
    std::vector<std::optional<double>> scores;  // none after a judge error
    std::optional<double> total;
    std::vector<Note> notes;
    std::string note;
    Spool::Ticket record;
};

/// The records of a class, or of a shard of it. Only the rows are held in memory.
class ClassResults {
public:
    explicit ClassResults(ClassOutline outline) : outline_(std::move(outline)) {}

    const ClassOutline& outline() const { return outline_; }

    /// Safe to call from many threads. Call sort() after the last.
    void add(const StudentRecord& record);
    void sort();

    const std::vector<Row>& rows() const { return rows_; }
    StudentRecord record(std::size_t index) const;

    /// The same in its stored form, on one line.
    std::string record_text(std::size_t index) const { return spool_.get(rows_[index].record); }

    /// Marks the folder's grades as finished, for `merge` and for the next run to compare with.
    void save(const GradeFolder& folder) const;

private:
    ClassOutline outline_;
    Spool spool_;
    std::mutex mutex_;
    std::vector<Row> rows_;
};

/// Reads what ClassResults::save wrote. Throws InputError, naming the file.
class SavedResults {
public:
    /// Whether a run has ever been finished in this folder.
    static bool exist(const std::filesystem::path& folder);

    /// Whether the last run that began there was also finished.
    static bool are_current(const std::filesystem::path& folder);
    static void mark_outdated(const GradeFolder& folder);

    explicit SavedResults(const std::filesystem::path& folder);

    const ClassOutline& outline() const { return outline_; }
    void for_each(const std::function<void(const StudentRecord&)>& visit) const;

private:
    std::filesystem::path path_;
    ClassOutline outline_;
};

/// A grade that differs from the last run's.
struct Move {
    enum class Kind { changed, added, removed };

    Kind kind = Kind::changed;
    Identity identity;
    std::string problem;  // empty for a student who was added or removed; the scores are then totals
    std::optional<double> before;
    std::optional<double> after;
};

// These give none if nothing was graded in the folder before.
std::vector<Identity> earlier_students(const GradeFolder& folder);
std::vector<Move> find_moves(const GradeFolder& folder, const ClassResults& results);

}  // namespace judge::classroom
