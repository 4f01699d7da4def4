#pragma once

// A document as plain text, with trees in box-drawing characters.

#include "common/drawing/layout.hpp"

namespace huffman {

/// Lines that can be written at any place.
class Canvas {
public:
    void write(size_t row, size_t column, std::string_view text) {
        if (rows_.size() <= row) rows_.resize(row + 1);
        Words& line = rows_[row];
        line.resize(std::max(line.size(), column + columns_of(text)), " ");
        for (const char byte : text) {
            if (starts_character(byte)) line[column++].clear();
            line[column - 1] += byte;
        }
    }

    Words lines() const {
        Words result;
        for (const Words& row : rows_) {
            std::string line;
            for (const std::string& cell : row) line += cell;
            result.push_back(line.substr(0, line.find_last_not_of(' ') + 1));
        }
        return result;
    }

private:
    std::vector<Words> rows_;
};

inline std::string repeated(const char* text, size_t count) {
    std::string result;
    while (count-- > 0) result += text;
    return result;
}

inline size_t widest(const Words& lines) {
    size_t width = 0;
    for (const std::string& line : lines) width = std::max(width, columns_of(line));
    return width;
}

/// Draws the line from a node at `centre` to its children at `ends`.
inline void draw_fork(Canvas& canvas, size_t row, const Node& node, size_t centre, const Indexes& ends) {
    const size_t left = std::min(centre, ends.front());
    const size_t right = std::max(centre, ends.back());
    canvas.write(row, left, repeated("─", right - left + 1));
    canvas.write(row, centre, centre == left ? "└" : centre == right ? "┘" : "┴");
    for (size_t child = 0; child < ends.size(); ++child) {
        const size_t end = ends[child];
        canvas.write(row, end, end == centre ? "┼" : end == left ? "┌" : end == right ? "┐" : "┬");
        const char digit = node.children[child].digit;
        if (digit == 0 || ends.size() > 2) continue;
        canvas.write(row, end < centre ? (end + centre) / 2 : (end + centre + 1) / 2, std::string(1, digit));
    }
}

inline Words top_down(const TreeLayout& layout) {
    const auto& places = layout.places();
    std::vector<Indexes> ends(places.size());
    for (size_t index = 1; index < places.size(); ++index) {
        ends[places[index].parent].push_back(static_cast<size_t>(places[index].centre));
    }
    Canvas canvas;
    for (size_t index = 0; index < places.size(); ++index) {
        const Node& node = *places[index].node;
        const size_t row = 2 * places[index].depth;
        const auto centre = static_cast<size_t>(places[index].centre);
        if (node.label.empty()) {
            canvas.write(row, centre, index == 0 ? "○" : "│");
        } else {
            canvas.write(row, centre - (node.label.size() - 1) / 2, node.label);
        }
        if (!node.children.empty()) {
            draw_fork(canvas, row + 1, node, centre, ends[index]);
        } else if (!node.detail.empty()) {
            canvas.write(row + 1, centre - (node.detail.size() - 1) / 2, node.detail);
        }
    }
    return canvas.lines();
}

inline size_t symbols_in(const Node& node) {
    size_t count = node.role == Role::inner ? 0 : 1;
    for (const Node& child : node.children) count += symbols_in(child);
    return count;
}

/// A line for each leaf, with the root at the left. `line` leads up to the node, and `margin` starts its
/// other lines.
inline void draw_sideways(const Node& node, std::string line, std::string margin, size_t width,
                          Words& lines) {
    constexpr size_t room_for_a_leaf = 20;
    if (node.children.empty()) {
        lines.push_back(line + " " + node.label + (node.detail.empty() ? "" : "  " + node.detail));
        return;
    }
    if (columns_of(line) + room_for_a_leaf > width) {
        lines.push_back(say({line, " ... ", symbols_in(node), " below"}));
        return;
    }
    if (node.role != Role::inner) {
        line += " " + node.label + " ─";
        margin.append(node.label.size() + 3, ' ');
    }
    for (const Node& child : node.children) {
        const bool first = &child == &node.children.front();
        const bool last = &child == &node.children.back();
        const std::string fork = first ? line + (last ? "─" : "┬") : margin + (last ? "└" : "├");
        const std::string digit = child.digit == 0 ? "─" : std::string(1, child.digit);
        draw_sideways(child, fork + digit + "─", margin + (last ? "   " : "│  "), width, lines);
    }
}

/// From the top down if that fits, else sideways.
inline Words tree_lines(const Node& root, size_t width) {
    const TreeLayout layout(root, 2);
    if (layout.width() <= width) return top_down(layout);
    Words lines;
    draw_sideways(root, "○─", "  ", width, lines);
    return lines;
}

inline Words table_lines(const Table& table, size_t width) {
    const TableLayout layout(table, width);
    Canvas canvas;
    for (const size_t left : layout.panels()) canvas.write(1, left, repeated("─", layout.panel_width()));
    for (const Span& span : layout.spans())
        canvas.write(span.row == 0 ? 0 : span.row + 1, span.column, span.text);
    return canvas.lines();
}

inline std::string as_text(const Words& lines, size_t width, const char* indent = "") {
    std::string text;
    for (const std::string& line : lines) text += (line.empty() ? "" : clipped(indent + line, width)) + '\n';
    return text;
}

inline std::string terminal_text(const Document& document, size_t width) {
    const size_t inner = width - std::min<size_t>(width, 2);
    std::string text;
    for (const Block& block : document.blocks) {
        switch (block.kind) {
        case Block::Kind::heading:
            text += as_text(wrapped(block.text, width), width);
            continue;
        case Block::Kind::paragraph:
            text += as_text(wrapped(block.text, inner), width, "  ");
            break;
        case Block::Kind::table:
            text += as_text(table_lines(block.table, inner), width, "  ");
            break;
        case Block::Kind::tree:
            text += as_text(tree_lines(block.tree, inner), width, "  ");
            break;
        }
        text += '\n';
    }
    return text + as_text(wrapped(document.answer, width), width);
}

}  // namespace huffman
