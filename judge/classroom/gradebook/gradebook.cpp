#include "classroom/gradebook/gradebook.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "classroom/gradebook/matching.hpp"
#include "classroom/gradebook/sheet_layout.hpp"

namespace judge::classroom {

struct Gradebook::Contents {
    CsvSheet sheet;
    GradebookLayout layout;
};

namespace {

constexpr std::size_t max_gradebook_bytes = 16 * mib;

void check_ids_differ(const CsvSheet& sheet, const GradebookLayout& layout) {
    std::map<std::string, std::size_t> lines;
    for (const EnrolledStudent& student : layout.students) {
        const auto [earlier, is_new] = lines.emplace(student.id, sheet.line(student.row));
        if (is_new || student.id.empty()) continue;
        throw InputError(
            "line {}: the id {} is also on line {}; remove one of the rows, or download the sheet again",
            sheet.line(student.row), quote(student.id), earlier->second);
    }
}

/// Moodle silently skips a grade above the maximum, so rounding must not make one.
double scaled_grade(const GradebookStudent& student, double maximum) {
    const double hundredths = std::round(std::max(*student.total, 0.0) / student.maximum * maximum * 100);
    return std::min(hundredths, std::floor(maximum * 100 + 1e-6)) / 100;
}

/// Moodle shows a comment as HTML, which can spell any letter whatever the sheet's code page.
std::string comment_markup(std::string_view comment, const CsvSheet& sheet) {
    std::string markup;
    for (const char32_t point : to_code_points(printable(trim(comment)))) {
        const bool needs_number =
            point == '<' || point == '>' || point == '&' || (point > '~' && !sheet.is_unicode());
        markup += needs_number ? fmt::format("&#{};", static_cast<unsigned>(point)) : to_utf8({&point, 1});
    }
    return defuse_formula(replace_all(markup, "\n", "<br>"));
}

/// Gathers the cells to change, and what the teacher should know about them.
struct GradebookFilling {
    const CsvSheet& sheet;
    const GradebookLayout& layout;
    FilledGradebook result;
    std::map<CsvSheet::Place, std::string> changes;

    void warn(const EnrolledStudent& enrolled, std::string_view text) {
        result.warnings.push_back(
            fmt::format("line {}: {} {}", sheet.line(enrolled.row), quote(enrolled.name), text));
    }

    void write_grade(const GradebookStudent& student, const EnrolledStudent& enrolled) {
        if (!student.total) return;
        if (!std::isfinite(*student.total) || !(student.maximum > 0))
            return warn(enrolled, "has a total that cannot be scaled, so no grade was written");
        const std::string old = sheet_field(sheet, enrolled.row, layout.grade_column);
        if (to_lower(old) == "ex") return warn(enrolled, "is excused, so no grade was written");
        if (to_lower(old) == "n/a") return warn(enrolled, "is marked N/A, so no grade was written");

        ++result.filled;
        const double grade = scaled_grade(student, layout.maximum);
        const auto old_number = parse_sheet_number(old);
        if (old_number && std::abs(old_number->value - grade) < 1e-9) return;
        const std::string text = replace_all(score_text(grade), ".", {&layout.decimal_mark, 1});
        changes[{enrolled.row, layout.grade_column}] = text;
        if (!old.empty() && old != "-")
            warn(enrolled, fmt::format("had the grade {}, and now has {}", quote(old), text));
        if (layout.changeable_column &&
            to_lower(sheet_field(sheet, enrolled.row, *layout.changeable_column)) == "no")
            warn(enrolled, "has a locked grade, which Moodle will not import");
    }

    void write_comment(const GradebookStudent& student, const EnrolledStudent& enrolled) {
        const std::string comment = comment_markup(student.comment, sheet);
        if (!layout.comment_column || comment.empty()) return;
        const std::string old = sheet.cell(enrolled.row, *layout.comment_column);
        if (("<br>" + old + "<br>").find("<br>" + comment + "<br>") != old.npos) return;
        changes[{enrolled.row, *layout.comment_column}] =
            trim(old).empty() ? comment : old + "<br>" + comment;
    }
};

}  // namespace

Gradebook Gradebook::read(const std::filesystem::path& path, std::string_view column) {
    return parse(read_file(path, max_gradebook_bytes), path.native(), column);
}

Gradebook Gradebook::parse(std::string_view bytes, std::string_view name, std::string_view column) {
    return at_place(printable(name), [&] {
        if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
            throw InputError("it is a workbook or a zip, not CSV; give the .csv file from the course site");
        std::optional<InputError> first_fault;
        for (const char separator : {',', ';', '\t', '|'}) {
            // Under the wrong separator, sound quotes may seem broken.
            try {
                CsvSheet sheet(bytes, separator);
                auto layout = find_canvas_layout(sheet, column);
                if (!layout) layout = find_moodle_layout(sheet, column);
                if (!layout) continue;
                check_ids_differ(sheet, *layout);
                Gradebook gradebook;
                gradebook.contents_ =
                    std::make_shared<Contents>(Contents{std::move(sheet), std::move(*layout)});
                return gradebook;
            } catch (const InputError& fault) {
                if (!first_fault) first_fault = fault;
            }
        }
        throw first_fault.value_or(InputError(
            "it is neither a Canvas gradebook export (with the columns Student and ID) nor a Moodle grading "
            "worksheet (with rows that start like \"Participant 5512\")"));
    });
}

std::string_view Gradebook::site() const {
    return contents_->layout.site;
}

std::string Gradebook::column() const {
    return sheet_field(contents_->sheet, contents_->layout.header_row, contents_->layout.grade_column);
}

double Gradebook::maximum() const {
    return contents_->layout.maximum;
}

FilledGradebook Gradebook::fill(const std::vector<GradebookStudent>& students) const {
    const auto& [sheet, layout] = *contents_;
    GradebookFilling filling{sheet, layout};
    FilledGradebook& result = filling.result;
    const auto matches = match_students(students, layout.students, result.warnings);
    std::vector<bool> is_matched(layout.students.size());
    for (std::size_t index = 0; index < students.size(); ++index) {
        if (const auto match = matches[index]) {
            is_matched[*match] = true;
            filling.write_grade(students[index], layout.students[*match]);
            filling.write_comment(students[index], layout.students[*match]);
        } else {
            result.only_in_class.push_back(index);
        }
    }
    for (std::size_t index = 0; index < is_matched.size(); ++index) {
        const EnrolledStudent& enrolled = layout.students[index];
        if (!is_matched[index]) result.only_in_sheet.push_back({enrolled.name, enrolled.id});
    }
    result.bytes = sheet.with_cells(filling.changes);
    return std::move(result);
}

}  // namespace judge::classroom
