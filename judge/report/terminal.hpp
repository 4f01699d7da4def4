#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace judge::report {

enum class Ink { bold, faint, italic, good, bad, warning, code };

/// How text is laid out for one output stream.
struct Terminal {
    bool interactive = false;
    bool colour = false;
    std::size_t width = 80;

    /// Colour only on a terminal, and never under NO_COLOR.
    static Terminal of(int descriptor);

    std::string paint(Ink ink, std::string_view text) const;

    /// Breaks `text` at spaces, after `label` on the first line and as many spaces on the others. Line breaks
    /// in it are kept. Ends in a newline.
    std::string wrap(std::string_view label, std::string_view text) const;
};

/// The columns that the text takes, without its colour codes.
std::size_t visible_width(std::string_view text);

/// With spaces added on the right.
std::string padded(std::string_view text, std::size_t width);

/// Each line after `margin`, and never rewrapped. Ends in a newline unless it is empty.
std::string indented(std::string_view margin, std::string_view text);

/// Rows of cells in columns two spaces apart, each line after `margin`.
std::string table(const std::vector<std::vector<std::string>>& rows, std::string_view margin);

}  // namespace judge::report
