#pragma once

// A learner's tree beside a right one.

#include "common/drawing/terminal.hpp"
#include "common/drawing/trees.hpp"

namespace huffman {

/// Beyond these, a pair of trees is more than can be taken in at a glance.
inline constexpr size_t most_contrasted = 12;
inline constexpr size_t longest_contrasted = 12;

/// One side of the comparison.
struct Panel {
    std::string title;
    std::string caption;
    std::vector<Node> roots;

    Words lines(size_t width) const {
        Words result = {title, caption};
        for (const Node& root : roots) {
            result.emplace_back();
            for (const std::string& line : tree_lines(root, width)) result.push_back(line);
        }
        return result;
    }
};

/// Side by side if they fit, else one above the other.
inline std::string side_by_side(const Panel& wrong, const Panel& right, const std::string& note,
                                size_t width) {
    constexpr size_t gap = 6;
    const Words first = wrong.lines(width);
    const Words second = right.lines(width);
    const bool beside = widest(first) + gap + widest(second) <= width;
    Canvas canvas;
    for (size_t row = 0; row < first.size(); ++row) canvas.write(row, 0, first[row]);
    for (size_t row = 0; row < second.size(); ++row) {
        canvas.write(beside ? row : first.size() + 1 + row, beside ? widest(first) + gap : 0, second[row]);
    }
    return as_text(canvas.lines(), width) + (note.empty() ? "" : '\n' + as_text(wrapped(note, width), width));
}

inline bool can_contrast(const Words& words) {
    return !words.empty() && words.size() <= most_contrasted &&
           std::all_of(words.begin(), words.end(), [](const std::string& word) {
               return word.size() <= longest_contrasted && word.find_first_not_of("01") == std::string::npos;
           });
}

inline Panel code_panel(const char* title, const Alphabet& alphabet, const Words& words) {
    std::string caption = counted(static_cast<size_t>(cost_of(alphabet.weights, lengths_of(words))), "bit");
    if (find_conflict(words)) caption = "not prefix-free";
    return {title, caption, {CodeTree(alphabet, words).root()}};
}

/// The learner's `words` for the symbols in `theirs`, beside Huffman's code for `alphabet`. Empty when too
/// large.
inline std::string contrast_codes(const Alphabet& theirs, const Words& words, const Alphabet& alphabet,
                                  size_t width) {
    if (!can_contrast(words) || alphabet.weights.empty() || alphabet.weights.size() > most_contrasted)
        return "";
    Panel wrong = code_panel("Your code", theirs, words);
    if (words.size() != alphabet.weights.size() || theirs.symbols != alphabet.symbols) {
        wrong.caption = "not for the same symbols";
    }
    const Panel right = code_panel("An optimal code", alphabet, codewords_of(merge_all(alphabet.weights)));
    return side_by_side(wrong, right, find_conflict(words) ? clash_legend : "", width);
}

}  // namespace huffman
