#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/fd.hpp"

namespace judge::classroom {

// What a folder of grades holds.
inline constexpr std::string_view state_folder_name = ".judge-grade";
inline constexpr std::string_view grades_name = "grades.csv";
inline constexpr std::string_view results_name = "results.json";
inline constexpr std::string_view report_name = "report.html";
inline constexpr std::string_view feedback_name = "feedback";
inline constexpr std::string_view gradebook_name = "gradebook.csv";
inline constexpr std::string_view adjustments_name = "adjustments.csv";
inline constexpr std::string_view feedback_zip_name = "feedback.zip";

/// The folder that --out names, held by one judge at a time.
class GradeFolder {
public:
    /// Creates it if need be. Throws InputError if files in it that the judge did not write would be
    /// replaced. If another judge holds it, calls `on_wait` and waits.
    GradeFolder(std::filesystem::path root, const std::function<void()>& on_wait);

    std::filesystem::path path(std::string_view name) const { return root_ / name; }
    std::filesystem::path state(std::string_view name) const { return root_ / state_folder_name / name; }

    /// Whether the judge wrote the file of this name, which is one that not every run writes.
    bool owns(std::string_view name) const;

    /// Makes it so. Throws InputError if somebody else's file is there.
    void reserve(std::string_view name) const;

    /// Removes a file that the judge owns.
    void release(std::string_view name) const;

    /// Replaces a file in one step.
    void write(const std::filesystem::path& target, std::string_view bytes) const;

    /// The same for a file that a teacher may have edited. An edited one is kept under a new name, which is
    /// returned.
    std::optional<std::filesystem::path> write_keeping_edits(std::string_view name,
                                                             std::string_view bytes) const;

    /// Renames "grades.csv" to "grades.edited-1.csv", or to the next such name that is free.
    std::filesystem::path set_aside(std::string_view name) const;

    /// The header of the gradebook's column that was last filled in from a folder; empty if there was none.
    static std::string remembered_column(const std::filesystem::path& root);
    void remember_column(std::string_view header) const;

private:
    std::filesystem::path root_;
    Fd lock_;
};

/// A file that is written piece by piece, and takes its place only when it is whole. Throws JudgeError.
class StagedOutput {
public:
    StagedOutput(const GradeFolder& folder, std::filesystem::path target);
    StagedOutput(const StagedOutput&) = delete;
    StagedOutput& operator=(const StagedOutput&) = delete;
    ~StagedOutput();

    void add(std::string_view bytes);
    void commit();

private:
    std::filesystem::path target_;
    std::filesystem::path staged_;
    Fd file_;
};

}  // namespace judge::classroom
