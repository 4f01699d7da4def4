#pragma once

// Writing CSV for spreadsheets, and changing cells of a sheet that a user saved.

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/decoding.hpp"

namespace judge::classroom {

/// Makes a file that opens correctly in Excel: UTF-8 with a byte-order mark, commas, and CRLF.
class CsvWriter {
public:
    CsvWriter();

    /// Adds a cell that stays text. One that a spreadsheet would take for a formula (it starts with =, +, -
    /// or @) gets an apostrophe in front.
    CsvWriter& text(std::string_view cell);

    /// Adds a number, rounded to two decimals.
    CsvWriter& number(double cell);

    void end_row();

    const std::string& bytes() const { return bytes_; }

private:
    void add(std::string_view written);

    std::string bytes_;
    bool row_is_open_ = false;
};

/// `text`, with an apostrophe in front if a spreadsheet would take it for a formula.
std::string defuse_formula(std::string_view text);

/// A sheet as it was saved: in any encoding, with any line ends, and with commas, semicolons, tabs or bars.
class CsvSheet {
public:
    /// A row and a column, from 0.
    using Place = std::pair<std::size_t, std::size_t>;

    /// Throws InputError, naming the line, for a quote that is never closed.
    CsvSheet(std::string_view bytes, char separator);

    char separator() const { return separator_; }
    bool is_unicode() const { return encoding_.charset.starts_with("UTF-"); }
    std::size_t rows() const { return rows_.size(); }
    std::size_t columns(std::size_t row) const { return rows_[row].cells.size(); }

    /// The line on which a row starts, from 1.
    std::size_t line(std::size_t row) const { return rows_[row].line; }

    /// In UTF-8, without its quotes. Empty past the end of the row.
    std::string cell(std::size_t row, std::size_t column) const;

    /// The file with these cells replaced, and every other byte as it was. A character that the file's
    /// encoding cannot hold is written as "?".
    std::string with_cells(const std::map<Place, std::string>& changes) const;

private:
    struct Span {
        std::size_t begin = 0;
        std::size_t end = 0;
    };
    struct Row {
        std::size_t line = 0;
        std::vector<Span> cells;
    };

    std::size_t cell_end(std::size_t begin, std::size_t line) const;
    std::string_view written(Span span) const;
    std::string storable(std::string_view text) const;

    Encoding encoding_;
    std::string text_;  // without the mark; UTF-16 and UTF-32 are decoded, other encodings are left alone
    char separator_;
    std::vector<Row> rows_;
};

}  // namespace judge::classroom
