#pragma once

// Where things go on a grid of character cells. The terminal and SVG share it.

#include "common/drawing/document.hpp"

namespace huffman {

inline bool starts_character(char byte) {
    return (byte & 0xC0) != 0x80;
}

/// Every character that we print is one column wide.
inline size_t columns_of(std::string_view text) {
    return static_cast<size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

inline std::string clipped(std::string text, size_t width) {
    if (columns_of(text) <= width) return text;
    size_t end = 0;
    for (size_t seen = 0; !starts_character(text[end]) || ++seen < width;) ++end;
    return text.substr(0, end) + (width > 0 ? "…" : "");
}

/// Breaks ASCII text at spaces, but not at a quoted one; and anywhere in a word that is too long.
inline Words wrapped(std::string_view text, size_t width) {
    width = std::max<size_t>(width, 1);
    Words lines;
    while (text.size() > width) {
        size_t end = width;
        while (end > 0 && (text[end] != ' ' || text.substr(end - 1, 3) == "' '")) --end;
        lines.emplace_back(text.substr(0, end == 0 ? width : end));
        text.remove_prefix(end == 0 ? width : end + 1);
    }
    lines.emplace_back(text);
    return lines;
}

struct Span {
    enum class Style { title, plain, bar, remark } style;
    size_t row;
    size_t column;
    std::string text;
};

/// A table's cells in place, row 0 being the titles. A long, narrow table flows into panels side by side.
class TableLayout {
public:
    TableLayout(const Table& table, size_t width) {
        measure(table, width);
        const size_t stride = panel_width_ + panel_gap;
        const bool flows = table.rows.size() > 16;
        const size_t panels = flows ? within_reach((width + panel_gap) / stride, table.rows.size() / 8) : 1;
        height_ = (table.rows.size() + panels - 1) / panels;
        for (size_t index = 0; index < table.rows.size(); ++index) {
            const size_t left = index / height_ * stride;
            if (index % height_ == 0) place_titles(table, left);
            place_row(table, table.rows[index], index % height_ + 1, left);
        }
    }

    const std::vector<Span>& spans() const { return spans_; }
    const Indexes& panels() const { return panels_; }  ///< The first column of each.
    size_t panel_width() const { return panel_width_; }
    size_t height() const { return height_; }  ///< Without the titles.

private:
    static constexpr size_t cell_gap = 2;
    static constexpr size_t panel_gap = 4;

    static size_t within_reach(size_t fitting, size_t worthwhile) {
        return std::max<size_t>(std::min(fitting, worthwhile), 1);
    }

    void measure(const Table& table, size_t width) {
        for (const Column& column : table.columns) widths_.push_back(columns_of(column.title));
        for (const Words& row : table.rows) {
            if (row.size() != widths_.size()) continue;
            for (size_t cell = 0; cell < row.size(); ++cell)
                widths_[cell] = std::max(widths_[cell], columns_of(row[cell]));
        }
        panel_width_ = std::accumulate(widths_.begin(), widths_.end(), cell_gap * (widths_.size() - 1));
        for (; panel_width_ > width; --panel_width_) {
            size_t& widest = *std::max_element(widths_.begin(), widths_.end());
            if (widest <= 1) break;
            --widest;
        }
    }

    void place_titles(const Table& table, size_t left) {
        panels_.push_back(left);
        Words titles;
        for (const Column& column : table.columns) titles.push_back(column.title);
        place_row(table, titles, 0, left);
    }

    void place_row(const Table& table, const Words& texts, size_t row, size_t left) {
        if (texts.size() != widths_.size()) {
            spans_.push_back({Span::Style::remark, row, left, clipped(texts[0], panel_width_)});
            return;
        }
        for (size_t cell = 0; cell < texts.size(); left += widths_[cell++] + cell_gap) {
            const Align align = table.columns[cell].align;
            const std::string text = clipped(texts[cell], widths_[cell]);
            const auto style = row == 0              ? Span::Style::title
                               : align == Align::bar ? Span::Style::bar
                                                     : Span::Style::plain;
            spans_.push_back(
                {style, row, left + (align == Align::right ? widths_[cell] - columns_of(text) : 0), text});
        }
    }

    Indexes widths_;
    size_t panel_width_ = 0;
    size_t height_ = 0;
    Indexes panels_;
    std::vector<Span> spans_;
};

/// A tree from the top down, with each subtree as close to its neighbour as their outlines allow.
class TreeLayout {
public:
    struct Place {
        const Node* node;
        size_t depth;
        Number centre;
        size_t parent;  ///< An index into places(); the root is its own.
    };

    /// `gap` is the least number of cells between neighbours.
    TreeLayout(const Node& root, Number gap) : gap_(gap) {
        Number left = 0;
        Number right = 0;
        const Outline outline = arrange(root, 0, 0);
        for (const Extent& extent : outline) {
            left = std::min(left, extent.left);
            right = std::max(right, extent.right);
        }
        places_[0].centre = -left;
        for (size_t index = 1; index < places_.size(); ++index) {
            places_[index].centre += places_[places_[index].parent].centre;
        }
        width_ = static_cast<size_t>(right - left + 1);
        levels_ = outline.size();
    }

    const std::vector<Place>& places() const { return places_; }  ///< Parents come before their children.
    size_t width() const { return width_; }
    size_t levels() const { return levels_; }

private:
    struct Extent {
        Number left;
        Number right;
    };
    using Outline = std::vector<Extent>;  ///< By level, from the centre of a subtree's root.

    /// Room for "┌─0─┴", from a child to its parent.
    static constexpr Number reach = 3;

    /// Leaves each child's centre relative to its parent's.
    Outline arrange(const Node& node, size_t depth, size_t parent) {
        const size_t self = places_.size();
        places_.push_back({&node, depth, 0, parent});
        Outline below;
        Indexes children;
        Number last = 0;
        for (const Node& child : node.children) {
            children.push_back(places_.size());
            const Outline outline = arrange(child, depth + 1, self);
            if (children.size() > 1) last += node.children.size() == 2 ? 2 * reach : reach;
            for (size_t level = 0; level < std::min(below.size(), outline.size()); ++level) {
                last = std::max(last, below[level].right + gap_ + 1 - outline[level].left);
            }
            if (node.children.size() == 2) last += last % 2;
            places_[children.back()].centre = last;
            for (size_t level = 0; level < outline.size(); ++level) {
                if (level == below.size()) below.push_back({outline[level].left + last, 0});
                below[level].right = outline[level].right + last;
            }
        }
        const Number centre = children.size() != 1            ? last / 2
                              : node.children[0].digit == '1' ? -reach
                                                              : reach;
        for (const size_t child : children) places_[child].centre -= centre;

        const auto width = static_cast<Number>(std::max({node.label.size(), node.detail.size(), size_t{1}}));
        Outline outline = {{-(width - 1) / 2, width / 2}};
        if (!children.empty())
            outline[0] = {std::min(outline[0].left, -centre), std::max(outline[0].right, last - centre)};
        for (const Extent& extent : below) outline.push_back({extent.left - centre, extent.right - centre});
        return outline;
    }

    Number gap_;
    std::vector<Place> places_;
    size_t width_ = 0;
    size_t levels_ = 0;
};

}  // namespace huffman
