#pragma once

// The parts that the explanations of Huffman's algorithm have in common.

#include "common/drawing/render.hpp"
#include "common/drawing/trees.hpp"

namespace huffman {

/// The run of Huffman's algorithm that ends in `words`, an optimal code, so that an explanation arrives at
/// the answer shown beside it. Where there is none, or too much to list, any run will do.
inline Merges merges_towards(const Numbers& weights, const Words& words) {
    const Merges model = merge_all(weights);
    if (words.size() != weights.size() || words.size() > most_symbols) return model;
    Merges merges = model;
    std::map<std::string, size_t> roots;
    for (const std::string& word : words) roots.emplace(word, roots.size());
    for (size_t merge = 0; merge < model.count(); ++merge) {
        const auto left =
            std::adjacent_find(roots.begin(), roots.end(), [&](const auto& zero, const auto& one) {
                return zero.first.ends_with('0') &&
                       one.first == zero.first.substr(0, zero.first.size() - 1) + '1' &&
                       model.weights[zero.second] + model.weights[one.second] ==
                           model.weights[model.leaves + merge];
            });
        if (left == roots.end()) return model;
        merges.children[2 * merge] = left->second;
        merges.children[2 * merge + 1] = std::next(left)->second;
        const std::string parent = left->first.substr(0, left->first.size() - 1);
        roots.erase(left, std::next(left, 2));
        roots.emplace(parent, model.leaves + merge);
    }
    return merges;
}

/// The indexes from the heaviest down, and among equal weights in order.
inline Indexes heaviest_first(Numbers weights) {
    for (Number& weight : weights) weight = -weight;
    return ascending(weights);
}

inline void add_counts(Document& document, const Tally& tally) {
    document.heading("Count the symbols");
    const Indexes order = heaviest_first(tally.counts);
    const bool bars = order.size() <= most_steps;
    Table table{{{"symbol"}, {"count", Align::right}}};
    if (bars) table.columns.push_back({"", Align::bar});
    for (const size_t index : order) {
        table.rows.push_back(cells({quoted_symbol(tally.symbols[index]), tally.counts[index]}));
        if (bars) table.rows.back().push_back(bar(tally.counts[index], tally.counts[order[0]]));
    }
    document.table(std::move(table));
}

inline void add_merges(Document& document, const Alphabet& alphabet, const Merges& merges) {
    document.heading(merges.arity == 2 ? "Merge the two lightest until one is left"
                                       : say({"Merge the ", merges.arity, " lightest until one is left"}));
    if (merges.count() == 0)
        return document.paragraph({"There is only one symbol, so there is nothing to merge."});

    // A merged node goes by the symbols below it, or else by its number.
    Words held;
    for (const char symbol : alphabet.symbols) held.emplace_back(1, symbol);
    for (size_t merge = 0; !alphabet.symbols.empty() && merge < merges.count(); ++merge) {
        held.push_back(held[merges.child(merge, 0)] + held[merges.child(merge, 1)]);
    }
    const auto describe = [&](size_t node) {
        const std::string name = node < merges.leaves ? alphabet.name(node)
                                 : held.empty()       ? say({"#", node})
                                                      : quoted_text(held[node], 8);
        return say({name, " (", alphabet.amount(merges.weights[node]), ")"});
    };
    Table table{{{"merge", Align::right}, {"joins"}, {"makes"}}};
    table.fill(merges.count(), most_steps, [&](size_t merge) {
        std::string parts = describe(merges.child(merge, 0));
        for (size_t digit = 1; digit < merges.arity; ++digit)
            parts += " + " + describe(merges.child(merge, digit));
        return cells({merge, parts, describe(merges.leaves + merge)});
    });
    document.table(std::move(table));
}

/// `weight` and `cost` are the titles of those columns.
inline void add_code_table(Document& document, const Alphabet& alphabet, const Words& words,
                           const char* weight, const char* cost) {
    Indexes order(words.size());
    std::iota(order.begin(), order.end(), size_t{0});
    if (!alphabet.symbols.empty()) order = heaviest_first(alphabet.weights);
    Table table{{{"symbol"}, {weight, Align::right}, {"codeword"}, {cost, Align::right}}};
    table.fill(order.size(), most_symbols, [&](size_t rank) {
        const size_t index = order[rank];
        return cells({alphabet.name(index), alphabet.amount(alphabet.weights[index]),
                      excerpt(words[index], 40),
                      alphabet.amount(alphabet.weights[index] * std::ssize(words[index]))});
    });
    document.table(std::move(table));
}

inline void add_code_tree(Document& document, const Alphabet& alphabet, const Words& words,
                          size_t arity = 2) {
    document.heading("The tree");
    add_tree(document, CodeTree(alphabet, words, arity).root());
    if (words.size() == 1)
        document.paragraph({"A codeword is never empty, so a lone symbol still gets a branch."});
}

/// The merges, the tree and the table of a binary code, which it returns: `wanted`, if a run can lead to it.
inline Words add_huffman_run(Document& document, const Alphabet& alphabet, const Words& wanted,
                             const char* weight, const char* cost) {
    const Merges merges = merges_towards(alphabet.weights, wanted);
    Words words = wanted.size() == 1 ? wanted : codewords_of(merges);
    add_merges(document, alphabet, merges);
    add_code_tree(document, alphabet, words);
    document.heading("Read each codeword from the root down");
    add_code_table(document, alphabet, words, weight, cost);
    return words;
}

}  // namespace huffman
