#include "report/terminal.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace judge::report {
namespace {

std::string_view environment_value(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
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
    const std::string line_break = '\n' + std::string(margin, ' ');
    std::string wrapped(label);
    const std::vector<std::string_view> lines = split(text, '\n');
    for (const std::string_view& line : lines) {
        if (&line != lines.data()) wrapped += line_break;
        std::size_t column = margin;
        bool in_quotes = false;
        std::string word;
        // Quoted text is not broken, since its spaces are data.
        for (std::size_t at = 0; at <= line.size(); ++at) {
            if (at < line.size() && (line[at] != ' ' || (in_quotes && word.size() < width))) {
                if (line[at] == '"' && (at == 0 || line[at - 1] != '\\')) in_quotes = !in_quotes;
                word += line[at];
                continue;
            }
            const std::size_t length = visible_width(word);
            const bool follows = at > word.size();
            const bool breaks = follows && column > margin && column + 1 + length > width;
            wrapped += (breaks ? line_break : follows ? " " : "") + word;
            column = (breaks ? margin : column + (follows ? 1 : 0)) + length;
            word.clear();
        }
    }
    return std::string(trim_end(wrapped)) + '\n';
}

std::size_t visible_width(std::string_view text) {
    std::size_t width = 0;
    for (std::size_t escape = 0; (escape = text.find('\x1b')) != std::string_view::npos;) {
        width += utf8_length(text.substr(0, escape));
        text.remove_prefix(std::min(text.find('m', escape), text.size() - 1) + 1);
    }
    return width + utf8_length(text);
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

std::string score_text(double score) {
    std::string text = fmt::format("{:.2f}", score);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text;
}

}  // namespace judge::report
