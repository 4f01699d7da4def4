#pragma once

// The tree of any list of codewords, prefix-free or not.

#include <cstdio>

#include "common/drawing/document.hpp"

namespace huffman {

/// Ten significant digits, without trailing zeros.
inline std::string decimal(double value) {
    char digits[32];
    std::snprintf(digits, sizeof digits, "%.10g", value);
    return digits;
}

/// What a code is for.
struct Alphabet {
    std::string symbols;  ///< Empty when the symbols are known by their indexes.
    Numbers weights{};    ///< Empty when there are none. Indexed symbols of weight 0 are padding.
    Number scale = 1;     ///< Weights are multiples of 1 / scale.

    std::string name(size_t index) const {
        if (!symbols.empty()) return quoted_symbol(symbols[index]);
        return index < weights.size() && weights[index] == 0 ? "pad" : say({"#", index});
    }

    std::string amount(Number weight) const {
        return scale == 1 ? std::to_string(weight)
                          : decimal(static_cast<double>(weight) / static_cast<double>(scale));
    }
};

/// How many levels of a tree are drawn: all but the very deep, or only the top when there are many symbols.
inline size_t levels_shown(size_t symbols, size_t arity = 2) {
    return symbols <= most_symbols ? 24 : arity == 2 ? 3 : arity == 3 ? 2 : 1;
}

class CodeTree {
public:
    CodeTree(const Alphabet& alphabet, const Words& words, size_t arity = 2)
        : alphabet_(alphabet),
          words_(words),
          order_(alphabetical(words)),
          levels_(levels_shown(words.size(), arity)) {}

    /// Long, lonely branches are folded sooner, because Mermaid refuses more than 500 edges.
    Node root() {
        for (;; --levels_) {
            Node tree = subtree(0, order_.size(), 0);
            if (size_of(tree) <= 400) return tree;
        }
    }

private:
    static size_t size_of(const Node& node) {
        size_t size = 1;
        for (const Node& child : node.children) size += size_of(child);
        return size;
    }

    /// The words ranked `first` to `end` - 1, which share their first `depth` digits.
    Node subtree(size_t first, size_t end, size_t depth) const {
        Node node;
        const std::string weight = weight_of(first, end);
        size_t rank = first;
        while (rank < end && word(rank).size() == depth) ++rank;
        if (rank < end && depth == levels_) {
            node.role = Role::folded;
            node.label = end - first == 1 ? "... " + names_of(first, end) : counted(end - first, "symbol");
            node.detail = weight;
            return node;
        }
        if (rank == first) {
            node.label = weight;
        } else {
            node.role = end - first == 1 ? Role::symbol : Role::clash;
            node.label = names_of(first, rank) + (node.role == Role::clash ? "!" : "");
            if (rank == end) node.detail = weight;
        }
        while (rank < end) {
            const size_t start = rank;
            while (rank < end && word(rank)[depth] == word(start)[depth]) ++rank;
            node.children.push_back(subtree(start, rank, depth + 1));
            node.children.back().digit = word(start)[depth];
        }
        return node;
    }

    const std::string& word(size_t rank) const { return words_[order_[rank]]; }

    std::string weight_of(size_t first, size_t end) const {
        if (alphabet_.weights.empty()) return "";
        Number total = 0;
        for (size_t rank = first; rank < end; ++rank) total += alphabet_.weights[order_[rank]];
        return alphabet_.amount(total);
    }

    std::string names_of(size_t first, size_t end) const {
        std::string names = alphabet_.name(order_[first]);
        if (end - first > 3) return say({names, " and ", end - first - 1, " more"});
        for (size_t rank = first + 1; rank < end; ++rank) names += "," + alphabet_.name(order_[rank]);
        return names;
    }

    const Alphabet& alphabet_;
    const Words& words_;
    Indexes order_;
    size_t levels_;
};

inline bool has_role(const Node& node, Role role) {
    return node.role == role || std::any_of(node.children.begin(), node.children.end(),
                                            [&](const Node& child) { return has_role(child, role); });
}

inline constexpr const char* clash_legend = "! marks a symbol whose codeword is, or starts, another one.";

inline void add_tree(Document& document, Node root) {
    const bool clashes = has_role(root, Role::clash);
    const bool folded = has_role(root, Role::folded);
    document.tree(std::move(root));
    if (clashes) document.paragraph({clash_legend});
    if (folded) document.paragraph({"Only the top of the tree is drawn."});
}

}  // namespace huffman
