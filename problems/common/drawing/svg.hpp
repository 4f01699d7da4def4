#pragma once

// A document as one SVG image. It has its own background, so it reads the same on a dark page.

#include "common/drawing/layout.hpp"

namespace huffman {

inline std::string xml_escaped(std::string_view text) {
    std::string result;
    for (const char byte : text) {
        if (std::string_view("<>&\"").find(byte) == std::string_view::npos) {
            result += byte;
        } else {
            result += byte == '<' ? "&lt;" : byte == '>' ? "&gt;" : byte == '&' ? "&amp;" : "&quot;";
        }
    }
    return result;
}

class SvgPage {
public:
    explicit SvgPage(const Document& document) : title_(document.answer) {
        for (const Block& block : document.blocks) {
            if (block.kind == Block::Kind::heading) paragraph(block.text, accent, bold);
            if (block.kind == Block::Kind::paragraph) paragraph(block.text, ink);
            if (block.kind == Block::Kind::table) table(block.table);
            if (block.kind == Block::Kind::tree) tree(block.tree);
            top_ += block.kind == Block::Kind::heading ? 4 : 16;
        }
        paragraph(document.answer, accent, bold);
    }

    std::string text() const {
        const Number width = right_ + margin;
        const Number height = top_ + margin;
        return say({"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"", width, "\" height=\"", height,
                    "\" viewBox=\"0 0 ", width, " ", height, "\" xml:space=\"preserve\" font-size=\"13\"",
                    " font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\">\n<title>",
                    xml_escaped(title_),
                    "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n", edges_, shapes_,
                    "</svg>\n"});
    }

private:
    static constexpr Number margin = 24;
    static constexpr Number cell = 8;
    static constexpr Number line_height = 20;
    static constexpr size_t page_columns = 100;
    static constexpr const char* ink = "#1f2933";
    static constexpr const char* muted = "#616e7c";
    static constexpr const char* accent = "#1d5fa8";
    static constexpr const char* bold = " font-weight=\"bold\"";

    struct Point {
        Number x;
        Number y;
    };

    static Number pixels(size_t columns) { return cell * static_cast<Number>(columns); }

    /// `at` is the middle of the text's left edge.
    void write(Point at, std::string_view words, const char* colour, const char* extra = "") {
        if (words.empty()) return;
        right_ = std::max(right_, at.x + pixels(columns_of(words)));
        shapes_ += say({"<text x=\"", at.x, "\" y=\"", at.y + 4, "\" fill=\"", colour, "\"", extra, ">",
                        xml_escaped(words), "</text>\n"});
    }

    void write_centred(Point at, std::string_view words, const char* colour) {
        write({at.x - pixels(words.size()) / 2, at.y}, words, colour);
    }

    void box(Point corner, Point size, Number radius, const char* fill, const char* stroke) {
        right_ = std::max(right_, corner.x + size.x);
        shapes_ += say({"<rect x=\"", corner.x, "\" y=\"", corner.y, "\" width=\"", size.x, "\" height=\"",
                        size.y, "\" rx=\"", radius, "\" fill=\"", fill, "\" stroke=\"", stroke, "\"/>\n"});
    }

    void line(Point from, const std::string& course) {
        edges_ +=
            say({"<path d=\"M", from.x, " ", from.y, course, "\" fill=\"none\" stroke=\"#9aa5b1\"/>\n"});
    }

    void paragraph(const std::string& words, const char* colour, const char* extra = "") {
        for (const std::string& row : wrapped(words, page_columns)) {
            write({margin, top_ + line_height / 2}, row, colour, extra);
            top_ += line_height;
        }
    }

    void table(const Table& content) {
        const TableLayout layout(content, page_columns);
        for (const size_t left : layout.panels()) {
            line({margin + pixels(left), top_ + line_height}, say({"h", pixels(layout.panel_width())}));
            right_ = std::max(right_, margin + pixels(left + layout.panel_width()));
        }
        for (const Span& span : layout.spans()) {
            const Point at{margin + pixels(span.column),
                           top_ + line_height * static_cast<Number>(span.row) + (span.row == 0 ? 10 : 13)};
            if (span.style == Span::Style::bar) {
                box({at.x, at.y - 6}, {pixels(columns_of(span.text)), 12}, 2, "#8fb8e8", "none");
            } else {
                write(at, span.text, span.style == Span::Style::plain ? ink : muted);
            }
        }
        top_ += line_height * static_cast<Number>(layout.height() + 1) + 4;
    }

    static Number width_of(const Node& node) { return pixels(node.label.size()) + 12; }

    void node_box(const Node& node, Point centre) {
        if (node.label.empty()) return box({centre.x - 4, centre.y - 4}, {8, 8}, 4, muted, muted);
        const Point corner{centre.x - width_of(node) / 2, centre.y - 10};
        const Point size{width_of(node), 20};
        if (node.role == Role::inner) box(corner, size, 10, "#f0f3f6", "#9aa5b1");
        if (node.role == Role::symbol) box(corner, size, 3, "#dcebfc", accent);
        if (node.role == Role::clash) box(corner, size, 3, "#fde0dd", "#b3261e");
        if (node.role == Role::folded) box(corner, size, 3, "#ffffff", "#9aa5b1");
        write_centred(centre, node.label, ink);
    }

    void digit(const Node& node, Point at) {
        if (node.digit == 0) return;
        box({at.x - 5, at.y - 7}, {10, 14}, 4, "#ffffff", "none");
        write_centred(at, std::string(1, node.digit), accent);
    }

    void tree(const Node& root) {
        const TreeLayout layout(root, 3);
        if (layout.width() <= page_columns * 3 / 2) return top_down(layout);
        sideways(root, margin + 4);
    }

    void top_down(const TreeLayout& layout) {
        constexpr Number level_height = 56;
        const auto centre_of = [&](const TreeLayout::Place& place) {
            return Point{margin + 12 + cell * place.centre,
                         top_ + 16 + level_height * static_cast<Number>(place.depth)};
        };
        for (const TreeLayout::Place& place : layout.places()) {
            const Point at = centre_of(place);
            if (place.depth > 0) {
                const Point parent = centre_of(layout.places()[place.parent]);
                line(parent, say({"L", at.x, " ", at.y - (place.node->label.empty() ? 0 : 10)}));
                digit(*place.node, {(2 * parent.x + 3 * at.x) / 5, parent.y + level_height / 2});
            }
            node_box(*place.node, at);
            if (place.node->children.empty()) write_centred({at.x, at.y + 21}, place.node->detail, muted);
        }
        top_ += level_height * static_cast<Number>(layout.levels());
    }

    /// Gives each leaf a row, and returns the height at which the node stands.
    Number sideways(const Node& node, Number left) {
        constexpr Number level_width = 36;
        const Number right = left + (node.role == Role::inner ? 0 : width_of(node));
        Numbers heights;
        for (const Node& child : node.children) {
            heights.push_back(sideways(child, right + level_width));
            digit(child, {right + level_width / 2, heights.back()});
        }
        if (heights.empty()) top_ += line_height + 4;
        const Number y = heights.empty() ? top_ - line_height / 2 : (heights.front() + heights.back()) / 2;
        for (const Number height : heights) line({right, y}, say({"V", height, "h", level_width}));
        if (node.role == Role::inner) {
            node_box({}, {left, y});
        } else {
            node_box(node, {(left + right) / 2, y});
        }
        if (heights.empty()) write({right + cell, y}, node.detail, muted);
        return y;
    }

    std::string title_;
    std::string edges_;  ///< Painted first, under the shapes.
    std::string shapes_;
    Number top_ = margin;
    Number right_ = margin;
};

}  // namespace huffman
