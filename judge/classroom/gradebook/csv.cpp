#include "classroom/gradebook/csv.hpp"

#include <algorithm>

#include "base/code_pages.hpp"
#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t max_sheet_rows = 200'000;

std::string in_csv_quotes(std::string_view text) {
    return '"' + replace_all(text, "\"", "\"\"") + '"';
}

/// Any separator counts, since Excel picks its own by the user's region.
bool needs_csv_quotes(std::string_view text) {
    return text.find_first_of("\",;\t|\r\n") != text.npos || trim(text) != text;
}

bool is_wide(const Encoding& encoding) {
    return encoding.charset.starts_with("UTF-16") || encoding.charset.starts_with("UTF-32");
}

std::size_t count_line_ends(std::string_view text) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < text.size(); ++i)
        count += text[i] == '\n' || (text[i] == '\r' && !text.substr(i + 1).starts_with('\n')) ? 1 : 0;
    return count;
}

/// Where the opening quote is, if the cell at the start of `text` has one.
std::size_t opening_quote(std::string_view text) {
    const std::size_t first = text.find_first_not_of(' ');
    return first != text.npos && text[first] == '"' ? first : text.npos;
}

std::size_t closing_quote(std::string_view text, std::size_t opening) {
    std::size_t at = text.find('"', opening + 1);
    while (at != text.npos && text.substr(at + 1).starts_with('"')) at = text.find('"', at + 2);
    return at;
}

std::string without_csv_quotes(std::string_view cell) {
    const std::size_t opening = opening_quote(cell);
    if (opening == cell.npos) return std::string(cell);
    const std::size_t closing = closing_quote(cell, opening);
    return replace_all(cell.substr(opening + 1, closing - opening - 1), "\"\"", "\"") +
           std::string(cell.substr(closing + 1));
}

}  // namespace

std::string defuse_formula(std::string_view text) {
    // A sheet opened with another separator splits cells at semicolons and line ends, whatever their quotes.
    std::string safe;
    bool may_start_cell = true;
    for (const char c : text) {
        if (may_start_cell && (c == '=' || c == '+' || c == '-' || c == '@')) safe += '\'';
        safe += c;
        if (c != ' ' && c != '"') may_start_cell = c == ';' || is_space(c);
    }
    return safe;
}

CsvWriter::CsvWriter() : bytes_("\xEF\xBB\xBF") {}

CsvWriter& CsvWriter::text(std::string_view cell) {
    std::string valid = to_utf8(to_code_points(cell));
    std::erase_if(valid, [](char c) { return c >= '\0' && c < ' ' && c != '\t' && c != '\n' && c != '\r'; });
    const std::string safe = defuse_formula(valid);
    add(needs_csv_quotes(safe) ? in_csv_quotes(safe) : safe);
    return *this;
}

CsvWriter& CsvWriter::number(double cell) {
    add(score_text(cell));
    return *this;
}

void CsvWriter::end_row() {
    bytes_ += "\r\n";
    row_is_open_ = false;
}

void CsvWriter::add(std::string_view written) {
    if (std::exchange(row_is_open_, true)) bytes_ += ',';
    bytes_ += written;
}

CsvSheet::CsvSheet(std::string_view bytes, char separator)
    : encoding_(detect_encoding(bytes)), separator_(separator) {
    if (!is_unicode()) encoding_.charset = code_page_of_names(bytes, western_code_page);
    text_ = is_wide(encoding_) ? decode(bytes, encoding_) : std::string(bytes.substr(encoding_.mark.size()));
    std::size_t line = 1;
    for (std::size_t at = 0; at < text_.size();) {
        if (rows_.size() == max_sheet_rows)
            throw InputError("it has more than {}", counted(max_sheet_rows, "row"));
        const std::size_t start = at;
        Row& row = rows_.emplace_back(Row{line, {}});
        do {
            const std::size_t end = cell_end(at, line);
            row.cells.push_back({at, end});
            at = end + 1;
        } while (at <= text_.size() && text_[at - 1] == separator_);
        if (at < text_.size() && text_[at - 1] == '\r' && text_[at] == '\n') ++at;
        line += count_line_ends(written({start, at}));
    }
}

std::size_t CsvSheet::cell_end(std::size_t begin, std::size_t line) const {
    const std::string_view rest = std::string_view(text_).substr(begin);
    std::size_t from = 0;
    if (const std::size_t opening = opening_quote(rest); opening != rest.npos) {
        from = closing_quote(rest, opening);
        if (from == rest.npos) throw InputError("line {}: a quote is never closed", line);
    }
    const char ends[] = {separator_, '\r', '\n', '\0'};
    return begin + std::min(rest.find_first_of(ends, from), rest.size());
}

std::string_view CsvSheet::written(Span span) const {
    return std::string_view(text_).substr(span.begin, span.end - span.begin);
}

std::string CsvSheet::cell(std::size_t row, std::size_t column) const {
    if (column >= columns(row)) return "";
    return decode(without_csv_quotes(written(rows_[row].cells[column])),
                  {is_unicode() ? "UTF-8" : encoding_.charset, ""});
}

std::string CsvSheet::storable(std::string_view text) const {
    if (is_unicode()) return std::string(text);
    if (auto whole = encode(text, encoding_)) return *whole;
    std::string bytes;
    for (const char32_t point : to_code_points(text))
        bytes += encode(to_utf8({&point, 1}), encoding_).value_or("?");
    return bytes;
}

std::string CsvSheet::with_cells(const std::map<Place, std::string>& changes) const {
    std::string text;
    std::size_t copied = 0;
    Place previous{rows_.size(), 0};
    for (const auto& [place, value] : changes) {
        const auto [row, column] = place;
        const std::vector<Span>& cells = rows_.at(row).cells;
        const Span old = column < cells.size() ? cells[column] : Span{cells.back().end, cells.back().end};
        text += written({copied, old.begin});
        copied = old.end;
        const std::size_t last_column =
            std::max(cells.size() - 1, previous.first == row ? previous.second : 0);
        if (column > last_column) text.append(column - last_column, separator_);
        previous = place;

        const char special[] = {separator_, '"', '\r', '\n', '\0'};
        const bool is_quoted =
            opening_quote(written(old)) != text.npos || value.find_first_of(special) != text.npos;
        // Text that stays keeps its bytes, which may be in a code page that was not recognised.
        const std::string old_value = cell(row, column);
        const std::string bytes = value.starts_with(old_value) ? without_csv_quotes(written(old)) +
                                                                     storable(value.substr(old_value.size()))
                                                               : storable(value);
        text += is_quoted ? in_csv_quotes(bytes) : bytes;
    }
    text += written({copied, text_.size()});
    return is_wide(encoding_) ? encode(to_utf8(to_code_points(text)), encoding_).value()
                              : encoding_.mark + text;
}

}  // namespace judge::classroom
