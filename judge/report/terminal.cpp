#include "report/terminal.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cwchar>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "base/utf8_locale.hpp"

namespace judge::report {
namespace {

std::string_view environment_value(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

/// A Chinese character takes two columns and a combining accent none. What the C library does not know takes
/// one.
std::size_t columns_of(std::string_view text) {
    const Utf8Locale locale;
    std::size_t columns = 0;
    for (const char32_t point : to_code_points(text)) {
        const int width = ::wcwidth(static_cast<wchar_t>(point));
        columns += width < 0 ? 1 : static_cast<std::size_t>(width);
    }
    return columns;
}

/// Split at spaces, except inside double quotes, where spaces are data.
std::vector<std::string_view> words_of(std::string_view line) {
    std::vector<std::string_view> words;
    std::size_t start = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == '"') {
            std::size_t end = at + 1;
            while (end < line.size() && line[end] != '"') end += line[end] == '\\' ? 2 : 1;
            if (end < line.size()) at = end;
        } else if (line[at] == ' ') {
            words.push_back(line.substr(start, at - start));
            start = at + 1;
        }
    }
    words.push_back(line.substr(start));
    return words;
}

/// A quoted text too long for a row goes on in the next. Other words, such as paths, stay whole.
void start_row(std::string_view word, std::size_t room, std::vector<std::string>& rows) {
    const bool may_break =
        word.find('"') != std::string_view::npos && word.find('\x1b') == std::string_view::npos;
    while (may_break && visible_width(word) > room) {
        rows.emplace_back(utf8_prefix(word, room));
        word.remove_prefix(rows.back().size());
    }
    rows.emplace_back(word);
}

}  // namespace

Terminal Terminal::of(int descriptor) {
    Terminal terminal;
    terminal.interactive = ::isatty(descriptor) == 1 && environment_value("TERM") != "dumb";
    terminal.colour = terminal.interactive && environment_value("NO_COLOR").empty();
    winsize size{};
    long columns = std::strtol(environment_value("COLUMNS").data(), nullptr, 10);
    if (::ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) columns = size.ws_col;
    if (columns > 0) terminal.width = static_cast<std::size_t>(std::clamp(columns, 40L, 110L));
    return terminal;
}

std::string Terminal::paint(Ink ink, std::string_view text) const {
    constexpr std::array codes{"1", "2", "3", "1;32", "1;31", "33", "36"};
    if (!colour || text.empty()) return std::string(text);
    return fmt::format("\x1b[{}m{}\x1b[0m", codes.at(static_cast<std::size_t>(ink)), text);
}

std::string Terminal::wrap(std::string_view label, std::string_view text) const {
    const std::size_t margin = visible_width(label);
    const std::size_t room = std::max(width, margin + 20) - margin;
    std::vector<std::string> rows;
    for (const std::string_view line : split(text, '\n')) {
        const std::size_t first_row = rows.size();
        for (const std::string_view word : words_of(line)) {
            if (rows.size() > first_row && visible_width(rows.back()) + 1 + visible_width(word) <= room) {
                rows.back().append(" ").append(word);
            } else {
                start_row(word, room, rows);
            }
        }
    }
    return std::string(trim_end(std::string(label) + join(rows, '\n' + std::string(margin, ' ')))) + '\n';
}

std::size_t visible_width(std::string_view text) {
    std::size_t width = 0;
    for (std::size_t escape = 0; (escape = text.find('\x1b')) != std::string_view::npos;) {
        width += columns_of(text.substr(0, escape));
        text.remove_prefix(std::min(text.find('m', escape), text.size() - 1) + 1);
    }
    return width + columns_of(text);
}

std::string padded(std::string_view text, std::size_t width) {
    return std::string(text).append(width - std::min(width, visible_width(text)), ' ');
}

std::string indented(std::string_view margin, std::string_view text) {
    std::string block;
    for (const std::string_view line : split_lines(text)) {
        block.append(line.empty() ? trim_end(margin) : margin).append(line) += '\n';
    }
    return block;
}

std::string table(const std::vector<std::vector<std::string>>& rows, std::string_view margin) {
    std::vector<std::size_t> widths;
    for (const std::vector<std::string>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], visible_width(row[i]));
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        std::string line(margin);
        for (std::size_t i = 0; i < row.size(); ++i)
            line += widths[i] == 0 ? "" : padded(row[i], widths[i] + 2);
        text.append(trim_end(line)) += '\n';
    }
    return text;
}

}  // namespace judge::report
