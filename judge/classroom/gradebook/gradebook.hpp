#pragma once

// Fills in the sheet that a teacher downloaded: a Canvas gradebook export, or a Moodle offline grading
// worksheet in any language. Totals are scaled to the sheet's maximum. Students are matched by the course
// site's id, or else by a name, login or e-mail address that fits exactly one row and one student. Only
// grades, and Moodle's feedback comments, are written; a comment that is there is kept, and the new one goes
// after it. Every other cell, the quoting, the separator, the line ends and the encoding stay as they were.
// Canvas's EX and N/A are left alone. A sheet may have 16 MiB. Neither format was tried on a live site.

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge::classroom {

struct GradebookStudent {
    std::string name;
    std::string id;               // the course site's; may be empty
    std::optional<double> total;  // without one, the student's grade is left as it is
    double maximum = 100;         // what `total` is out of
    std::string comment;          // plain text; only Moodle's sheets have a place for it
};

/// A student's row of the sheet.
struct GradebookRow {
    std::string name;
    std::string id;
};

struct FilledGradebook {
    std::string bytes;                       // the filled-in copy, to be written as it is
    std::size_t filled = 0;                  // how many grades were written
    std::vector<std::size_t> only_in_class;  // indexes of the students for whom no row was found
    std::vector<GradebookRow> only_in_sheet;
    /// Sentences for the teacher: a name that fits several rows, a grade that was replaced, a locked grade.
    std::vector<std::string> warnings;
};

class Gradebook {
public:
    /// Reads and checks the sheet, so do it before grading. `column` is the value of --gradebook-column: the
    /// title of a Canvas assignment (with or without its number, or the number alone), or the header of
    /// Moodle's grade column. If it is empty, Canvas's only assignment is taken, or else the only one without
    /// grades. Throws InputError, naming the file, for a sheet of neither site, one without a maximum, or a
    /// column that cannot be chosen (it lists the candidates).
    static Gradebook read(const std::filesystem::path& path, std::string_view column = {});

    /// The same for a file's bytes, which errors call `name`.
    static Gradebook parse(std::string_view bytes, std::string_view name, std::string_view column = {});

    /// "Canvas" or "Moodle".
    std::string_view site() const;

    /// The header of the column that takes the grades.
    std::string column() const;

    double maximum() const;

    FilledGradebook fill(const std::vector<GradebookStudent>& students) const;

private:
    struct Contents;
    std::shared_ptr<const Contents> contents_;
};

}  // namespace judge::classroom
