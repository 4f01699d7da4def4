#pragma once

// Profiles for the problems whose input is one text.

#include "common/generating/shapes.hpp"

namespace huffman {

inline constexpr size_t max_text = 200'000;

/// Sentences of made-up words, with the letter frequencies of English.
inline std::string english_text(size_t size, Random& random) {
    const Lottery letters(Numbers(std::begin(english_counts), std::end(english_counts)));
    std::string text;
    while (text.size() < size) {
        const size_t start = text.size();
        for (size_t words = draw_size(random, 3, 14); words > 0; --words) {
            for (size_t left = draw_size(random, 1, 8); left > 0; --left)
                text += english_letters[letters.draw(random)];
            text += words == 1 ? ". " : random.one_in(9) ? ", " : " ";
        }
        text[start] = static_cast<char>(text[start] - 'a' + 'A');
    }
    text.resize(size);
    return text;
}

/// Counts that add up to `size`, which is positive. What a pattern leaves over goes to its last symbol.
inline Numbers shaped_counts(Shape shape, size_t size, Random& random) {
    const auto total = static_cast<Number>(size);
    size_t symbols = std::min(size, draw_size(random, 2, within(size / 2, 2, 26)));
    Numbers counts;
    if (shape == Shape::one_symbol) {
        counts = {total};
    } else if (shape == Shape::fibonacci || shape == Shape::powers_of_two) {
        counts = growing_weights(shape, printable_count, total);
        while (sum(counts) > total) counts.pop_back();
    } else if (shape == Shape::equal) {
        size_t divisor = symbols;
        while (divisor <= printable_count && size % divisor != 0) ++divisor;
        if (divisor <= printable_count) symbols = divisor;
        counts.assign(symbols, static_cast<Number>(size / symbols));
    } else if (shape == Shape::ties) {
        const Number unit = total / static_cast<Number>(2 * symbols) + (size < 2 * symbols ? 1 : 0);
        for (Number left = total; left >= unit && counts.size() < printable_count; left -= counts.back()) {
            counts.push_back(unit * random.between(1, std::min<Number>(3, left / unit)));
        }
    } else {
        if (shape == Shape::every_symbol) symbols = std::min(size, printable_count);
        const Lottery lottery(shape == Shape::uniform ? Numbers(symbols, 1)
                                                      : shaped_weights(shape, symbols, random));
        counts.assign(symbols, 1);
        for (size_t placed = symbols; placed < size; ++placed) ++counts[lottery.draw(random)];
    }
    counts.back() += total - sum(counts);
    return counts;
}

inline std::string shaped_text(Shape shape, size_t size, Random& random) {
    if (size == 0) return "";
    if (shape == Shape::english) return english_text(size, random);
    const Numbers counts = shaped_counts(shape, size, random);
    const std::string symbols =
        some_symbols(shape == Shape::every_symbol ? printable_count : counts.size(), random);
    std::string text;
    for (size_t index = 0; index < counts.size(); ++index) {
        text.append(static_cast<size_t>(counts[index]), symbols[index]);
    }
    random.shuffle(text);
    return text;
}

/// Spaces at both ends, and runs of them between.
inline std::string spaced_text(size_t size, Random& random) {
    std::string text(size, ' ');
    for (size_t index = 1; index + 1 < size; ++index) {
        if (index == size / 2 || random.one_in(2)) text[index] = random.pick(english_letters.substr(0, 6));
    }
    return text;
}

/// A few common symbols, and many that occur once or twice.
inline std::string text_with_rare_symbols(size_t size, Random& random) {
    const std::string symbols = some_symbols(printable_count, random);
    std::string text = symbols.substr(0, std::min(size / 3, printable_count - 4));
    text += text.substr(0, text.size() / 3);
    const Lottery common({9, 4, 2, 1});
    while (text.size() < size) text += symbols[printable_count - 1 - common.draw(random)];
    random.shuffle(text);
    return text;
}

template <size_t shortest>
void add_text_profiles(Jury& jury) {
    add_shapes(jury, [](Shape shape, size_t size, Random& random) {
        return object("text", shaped_text(shape, within(size, shortest, max_text), random));
    });
    jury.profile("spaces", [](size_t size, Random& random) {
        return object("text", spaced_text(within(size, shortest, max_text), random));
    });
    jury.profile("rare-symbols", [](size_t size, Random& random) {
        return object("text", text_with_rare_symbols(within(size, shortest, max_text), random));
    });
}

}  // namespace huffman
