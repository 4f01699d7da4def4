#pragma once

// Recognises a course site's sheet, and finds where things are in it.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "classroom/gradebook/csv.hpp"

namespace judge::classroom {

/// A student as the sheet has them.
struct EnrolledStudent {
    std::size_t row = 0;
    std::string name;
    std::string id;
    std::vector<std::string> logins;  // with e-mail addresses and the school's own numbers
};

struct GradebookLayout {
    std::string_view site;
    std::size_t header_row = 0;
    std::size_t grade_column = 0;
    std::optional<std::size_t> comment_column;
    std::optional<std::size_t> changeable_column;  // says "No" where a grade is locked
    double maximum = 0;
    char decimal_mark = '.';
    std::vector<EnrolledStudent> students;
};

/// These give nothing if the sheet is not that site's, and throw InputError if it is but cannot be filled in.
std::optional<GradebookLayout> find_canvas_layout(const CsvSheet& sheet, std::string_view column);
std::optional<GradebookLayout> find_moodle_layout(const CsvSheet& sheet, std::string_view column);

/// A cell without the white space round it, visible or not.
std::string sheet_field(const CsvSheet& sheet, std::size_t row, std::size_t column);

/// The form in which headers are compared: lower case, with single spaces between words.
std::string header_key(std::string_view header);

std::optional<std::size_t> find_header(const CsvSheet& sheet, std::size_t row, std::string_view header);

struct SheetNumber {
    double value = 0;
    char decimal_mark = '\0';   // if it has one
    bool is_ambiguous = false;  // "1,000": read as one, but it may be a thousand
};

/// Reads "7.5", "7,5", "1,000.00" and "1 000,00".
std::optional<SheetNumber> parse_sheet_number(std::string_view text);

/// The mark of the first number with one in these columns. Failing that, a comma if the sheet has semicolons.
char find_decimal_mark(const CsvSheet& sheet, const std::vector<std::size_t>& columns);

}  // namespace judge::classroom
