#pragma once

// Random prefix codes, and messages in them.

#include <limits>

#include "common/generating/shapes.hpp"

namespace huffman {

inline std::string random_bits(size_t count, Random& random) {
    std::string bits(count, '0');
    for (char& bit : bits) bit = random.one_in(2) ? '1' : '0';
    return bits;
}

/// Huffman's lengths, with the lightest weights raised until none passes `deepest` and their sum is within
/// `budget`. A balanced tree must fit.
inline Numbers flattened_lengths(Numbers weights, Number deepest,
                                 Number budget = std::numeric_limits<Number>::max()) {
    for (Number floor = largest(weights) >> 20;; floor = 4 * floor + 1) {
        Numbers lengths = optimal_lengths(weights);
        if (largest(lengths) <= deepest && sum(lengths) <= budget) return lengths;
        for (Number& weight : weights) weight = std::max(weight, floor);
    }
}

/// Splits random leaves of a tree above level `deepest` until it has `count`, and shuffles them. There must
/// be room.
inline Numbers split_leaves(Numbers lengths, size_t count, Number deepest, Random& random) {
    Indexes open;
    for (size_t leaf = 0; leaf < lengths.size(); ++leaf) {
        if (lengths[leaf] < deepest) open.push_back(leaf);
    }
    while (lengths.size() < count) {
        std::swap(open[random.below(open.size())], open.back());
        const Number depth = ++lengths[open.back()];
        if (depth < deepest) {
            open.push_back(lengths.size());
        } else {
            open.pop_back();
        }
        lengths.push_back(depth);
    }
    random.shuffle(lengths);
    return lengths;
}

/// The depths in a random full tree of `count` leaves; a lone leaf has depth 1.
inline Numbers full_lengths(size_t count, Number deepest, Random& random) {
    return split_leaves(Numbers(std::min<size_t>(count, 2), 1), count, deepest, random);
}

/// The same, with a branch as close to `deepest` as `count` allows.
inline Numbers deep_lengths(size_t count, Number deepest, Random& random) {
    Numbers lengths;
    for (Number depth = 1; depth <= deepest && lengths.size() + 1 < count; ++depth) lengths.push_back(depth);
    if (count > 0) lengths.push_back(std::max<Number>(largest(lengths), 1));
    return split_leaves(lengths, count, deepest, random);
}

/// Any of the prefix codes with these lengths, of which there must be one.
inline Words random_codewords(const Numbers& lengths, Random& random) {
    Words words(lengths.size());
    Words vacant = {""};
    size_t unplaced = lengths.size();
    for (const size_t index : ascending(lengths)) {
        while (static_cast<Number>(vacant.back().size()) < lengths[index]) {
            Words below;
            for (const std::string& parent : vacant) {
                below.push_back(parent + '0');
                below.push_back(parent + '1');
            }
            random.shuffle(below);
            below.resize(std::min(below.size(), unplaced));
            vacant = std::move(below);
        }
        words[index] = std::move(vacant.back());
        vacant.pop_back();
        --unplaced;
    }
    return words;
}

/// Whole codewords, `size` bits in all or as near below as they come. Each is used if there is room, and
/// beyond that in proportion to its weight.
inline Words random_message(const Words& words, const Numbers& weights, size_t size, Random& random) {
    Words message;
    if (words.empty()) return message;
    const auto reserve = static_cast<size_t>(3 * largest(lengths_of(words)));
    const Lottery lottery(weights);
    while (size > reserve) {
        message.push_back(words[message.size() < words.size() ? message.size() : lottery.draw(random)]);
        size -= message.back().size();
    }

    std::vector<char> fillable(size + 1, false);
    fillable[0] = true;
    const auto fitting = [&](size_t room) {
        Indexes found;
        for (size_t index = 0; index < words.size(); ++index) {
            if (words[index].size() <= room && fillable[room - words[index].size()]) found.push_back(index);
        }
        return found;
    };
    for (size_t room = 1; room <= size; ++room) fillable[room] = !fitting(room).empty();
    while (!fillable[size]) --size;
    for (; size > 0; size -= message.back().size()) message.push_back(words[random.pick(fitting(size))]);
    random.shuffle(message);
    return message;
}

inline std::string joined(const Words& words, std::string_view separator = "") {
    std::string text;
    for (const std::string& word : words) {
        if (&word != words.data()) text += separator;
        text += word;
    }
    return text;
}

/// A message that uses the codewords about equally often.
inline std::string random_encoding(const Words& words, size_t size, Random& random) {
    return joined(random_message(words, Numbers(words.size(), 1), size, random));
}

}  // namespace huffman
