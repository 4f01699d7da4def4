#pragma once

// An explanation as data: headings, paragraphs, tables and trees. render.hpp writes it in each format.

#include "common/algorithms/codes.hpp"
#include "common/checking/wording.hpp"

namespace huffman {

enum class Role {
    inner,
    symbol,
    clash,   ///< A symbol that shares its place, or has others below it.
    folded,  ///< Stands for a subtree that is not drawn.
};

/// A node with its subtree. Its texts are ASCII.
struct Node {
    Role role = Role::inner;
    char digit = 0;  ///< On the edge from its parent; 0 for none.
    std::string label;
    std::string detail;  ///< Shown under the label of a leaf.
    std::vector<Node> children;
};

enum class Align { left, right, bar };

/// How a flowchart, which has no tables, shows the rows of one.
enum class Chart { omitted, chain, fan };

struct Column {
    std::string title;
    Align align = Align::left;
};

struct Table {
    std::vector<Column> columns;
    std::vector<Words> rows{};  ///< A row of one cell is a remark across all columns.
    Chart chart = Chart::omitted;

    /// Adds `count` rows, or only the first and the last few when there are more than `most`.
    void fill(size_t count, size_t most, const std::function<Words(size_t index)>& row) {
        constexpr size_t head = 10;
        constexpr size_t tail = 5;
        for (size_t index = 0; index < count; ++index) {
            if (count > most && index == head) {
                rows.push_back({say({"... ", count - head - tail, " more"})});
                index = count - tail;
            }
            rows.push_back(row(index));
        }
    }
};

/// The most rows shown in full: enough for every printable symbol, and for a page of steps.
inline constexpr size_t most_symbols = 104;
inline constexpr size_t most_steps = 32;

inline Words cells(std::initializer_list<Phrase> phrases) {
    Words row;
    for (const Phrase& phrase : phrases) row.push_back(phrase.text);
    return row;
}

/// A cell for an `Align::bar` column.
inline std::string bar(Number value, Number greatest) {
    constexpr Number longest = 16;
    std::string blocks;
    for (Number left = greatest <= longest ? value : (value * longest + greatest - 1) / greatest; left > 0;
         --left) {
        blocks += "█";
    }
    return blocks;
}

struct Block {
    enum class Kind { heading, paragraph, table, tree } kind;
    std::string text{};
    Table table{};
    Node tree{};
};

struct Document {
    std::vector<Block> blocks;
    std::string answer;  ///< The closing sentence, which every format shows.

    void heading(std::string text) { blocks.push_back({Block::Kind::heading, std::move(text)}); }
    void paragraph(std::initializer_list<Phrase> text) {
        blocks.push_back({Block::Kind::paragraph, say(text)});
    }
    void table(Table table) { blocks.push_back({Block::Kind::table, "", std::move(table)}); }
    void tree(Node root) { blocks.push_back({Block::Kind::tree, "", {}, std::move(root)}); }
};

}  // namespace huffman
