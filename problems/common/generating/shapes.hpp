#pragma once

// The shapes that every problem offers as profiles, and lists of weights in those shapes.
//
// A seed must give the same bytes everywhere. So generators use whole numbers only, and never draw twice
// among the arguments of one call or the operands of one operator, whose order the compiler chooses.

#include "common/algorithms/codes.hpp"

namespace huffman {

enum class Shape {
    uniform,
    skewed,
    english,
    equal,
    ties,
    powers_of_two,
    fibonacci,
    one_symbol,
    every_symbol,
    heavy,
    wide,
};

inline constexpr Number max_weight = 1'000'000'000;
inline constexpr size_t printable_count = 95;

/// English letters from the commonest, and how many of each there are in 100,000.
inline constexpr std::string_view english_letters = "etaoinshrdlcumwfgypbvkjxqz";
inline constexpr Number english_counts[] = {12702, 9056, 8167, 7507, 6966, 6749, 6327, 6094, 5987,
                                            4253,  4025, 2782, 2758, 2406, 2360, 2228, 2015, 1974,
                                            1929,  1492, 978,  772,  153,  150,  95,   74};

using ShapedGenerator = Json (*)(Shape shape, size_t size, Random& random);

inline void add_shape(Jury& jury, const char* name, Shape shape, ShapedGenerator generate) {
    jury.profile(name, [=](size_t size, Random& random) { return generate(shape, size, random); });
}

inline void add_shapes(Jury& jury, ShapedGenerator generate) {
    add_shape(jury, "uniform", Shape::uniform, generate);
    add_shape(jury, "skewed", Shape::skewed, generate);
    add_shape(jury, "english", Shape::english, generate);
    add_shape(jury, "equal", Shape::equal, generate);
    add_shape(jury, "ties", Shape::ties, generate);
    add_shape(jury, "powers-of-two", Shape::powers_of_two, generate);
    add_shape(jury, "fibonacci", Shape::fibonacci, generate);
    add_shape(jury, "one-symbol", Shape::one_symbol, generate);
    add_shape(jury, "every-symbol", Shape::every_symbol, generate);
}

/// For problems whose input holds weights: two more shapes, whose sums pass 32 bits.
inline void add_weight_shapes(Jury& jury, ShapedGenerator generate) {
    add_shapes(jury, generate);
    add_shape(jury, "heavy", Shape::heavy, generate);
    add_shape(jury, "wide", Shape::wide, generate);
}

inline size_t within(size_t size, size_t low, size_t high) {
    return std::clamp(size, low, high);
}

inline size_t draw_size(Random& random, size_t low, size_t high) {
    return low + random.below(high - low + 1);
}

/// Up to `count` of 1 1 2 4 8 ... or 1 1 2 3 5 ..., stopping before one passes `top`.
inline Numbers growing_weights(Shape shape, size_t count, Number top) {
    Numbers weights;
    for (size_t index = 0; index < count; ++index) {
        const Number next = index < 2                   ? 1
                            : shape == Shape::fibonacci ? weights[index - 1] + weights[index - 2]
                                                        : 2 * weights[index - 1];
        if (next > top) break;
        weights.push_back(next);
    }
    return weights;
}

/// `count` weights in random order; one for `one_symbol`.
inline Numbers shaped_weights(Shape shape, size_t count, Random& random) {
    if (shape == Shape::one_symbol) count = std::min<size_t>(count, 1);
    const Number top = std::clamp<Number>(10 * static_cast<Number>(count), 100, 1'000'000);
    const Number common = random.between(1, 100);
    const Number tied = random.between(2, 4);

    Numbers weights;
    if (shape == Shape::fibonacci || shape == Shape::powers_of_two) {
        weights = growing_weights(shape, count, max_weight);
    }
    const auto draw = [&](Number rank) -> Number {
        switch (shape) {
        case Shape::uniform:
            return random.between(1, top);
        case Shape::skewed:
            return random.between(3 * top, 5 * top) / (rank * std::min<Number>(rank, 8)) + 1;
        case Shape::english:
            return english_counts[(rank - 1) % 26] * random.between(90, 110) / 100;
        case Shape::equal:
        case Shape::one_symbol:
            return common;
        case Shape::ties:
            return random.between(1, tied);
        case Shape::powers_of_two:
            return Number{1} << random.below(30);
        case Shape::every_symbol:
            return rank;
        case Shape::wide:
            return random.between(1, max_weight >> random.below(30));
        case Shape::fibonacci:  // Only weights above the whole chain leave it as deep as it is.
        case Shape::heavy:
            break;
        }
        return random.one_in(4) ? max_weight : max_weight - random.between(0, 1000);
    };
    while (weights.size() < count) weights.push_back(draw(static_cast<Number>(weights.size()) + 1));
    random.shuffle(weights);
    return weights;
}

/// `count` weights in a shape chosen at random.
inline Numbers any_weights(size_t count, Random& random) {
    static const std::vector<Shape> shapes = {Shape::uniform, Shape::skewed,    Shape::ties,
                                              Shape::ties,    Shape::fibonacci, Shape::powers_of_two,
                                              Shape::wide,    Shape::heavy};
    return shaped_weights(random.pick(shapes), count, random);
}

/// Draws indexes in proportion to their weights.
class Lottery {
public:
    explicit Lottery(Numbers weights) : totals_(std::move(weights)) {
        std::partial_sum(totals_.begin(), totals_.end(), totals_.begin());
    }

    size_t draw(Random& random) const {
        const Number ticket = random.between(1, totals_.back());
        return static_cast<size_t>(std::lower_bound(totals_.begin(), totals_.end(), ticket) -
                                   totals_.begin());
    }

private:
    Numbers totals_;
};

/// `count` different symbols in random order: lower-case letters, unless there are too few of those.
inline std::string some_symbols(size_t count, Random& random) {
    std::string symbols(count <= 26 ? 26 : printable_count, ' ');
    std::iota(symbols.begin(), symbols.end(), count <= 26 ? 'a' : ' ');
    random.shuffle(symbols);
    return symbols.substr(0, count);
}

}  // namespace huffman
