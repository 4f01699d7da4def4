#include "common/random_codes.hpp"

namespace huffman::count_decodings {

constexpr size_t max_words = 100;
constexpr size_t max_length = 20;
constexpr size_t max_bits = 100'000;

Json input_of(const Words& words, const std::string& bits) {
    return object("codewords", words, "bits", bits);
}

Json readable(Words words, size_t size, Random& random) {
    random.shuffle(words);
    return input_of(words, random_encoding(words, std::min(size, max_bits), random));
}

void add_word(Words& words, const std::string& word) {
    if (words.size() == max_words || word.size() > max_length) return;
    if (std::find(words.begin(), words.end(), word) == words.end()) words.push_back(word);
}

Words prefix_code(Shape shape, size_t size, Random& random) {
    const size_t count = shape == Shape::english ? 26 : draw_size(random, 2, within(size / 3, 2, 50));
    return random_codewords(flattened_lengths(shaped_weights(shape, count, random), max_length), random);
}

/// The `count` shortest words: 0, 1, 00, 01, ...
Words shortest_words(size_t count) {
    Words words = {"0", "1"};
    for (size_t parent = 0; words.size() < count; ++parent) {
        words.push_back(words[parent] + '0');
        words.push_back(words[parent] + '1');
    }
    words.resize(count);
    return words;
}

/// Runs of one bit, of these lengths.
Words runs(const Indexes& lengths, Random& random) {
    const char bit = random.one_in(2) ? '1' : '0';
    Words words;
    for (const size_t length : lengths) words.emplace_back(length, bit);
    return words;
}

Words shaped_words(Shape shape, size_t size, Random& random) {
    if (shape == Shape::one_symbol)
        return {random_bits(draw_size(random, 1, within(size / 2, 1, 4)), random)};
    if (shape == Shape::every_symbol) return shortest_words(max_words);
    if (shape == Shape::fibonacci) return runs({1, 2}, random);
    if (shape == Shape::powers_of_two) return runs({1, 2, 4, 8, 16}, random);
    if (shape == Shape::equal) {
        const size_t length = draw_size(random, 1, within(size / 2, 1, 6));
        return random_codewords(Numbers(size_t{1} << length, static_cast<Number>(length)), random);
    }
    // A word that is two others in a row makes a code ambiguous.
    Words words = prefix_code(shape, size, random);
    for (size_t extra = draw_size(random, 1, words.size()); extra > 0; --extra) {
        const std::string first = random.pick(words);
        add_word(words, first + random.pick(words));
    }
    return words;
}

Json shaped(Shape shape, size_t size, Random& random) {
    return readable(shaped_words(shape, size, random), size, random);
}

/// Every codeword ends in 0, and the bits end in 1: there are countless readings until the last bit.
Json unreadable(size_t size, Random& random) {
    Words words = shortest_words(draw_size(random, 2, within(size, 2, 30)));
    for (std::string& word : words) word += '0';
    words.emplace_back("0");
    size = std::min(size, max_bits);
    return input_of(words, size == 0 ? "" : random_encoding(words, size - 1, random) + '1');
}

/// A hundred words, of every length, that nearly all match far into a run of zeros.
Json long_words(size_t size, Random& random) {
    Words words;
    for (size_t length = 1; length <= max_length; ++length) words.emplace_back(length, '0');
    while (words.size() < max_words) add_word(words, std::string(13, '0') + random_bits(7, random));
    Numbers weights(max_length, 50);
    weights.resize(max_words, 1);
    const std::string bits = joined(random_message(words, weights, std::min(size, max_bits), random));
    random.shuffle(words);
    return input_of(words, bits);
}

Json mixed(size_t size, Random& random) {
    Words words;
    const size_t longest = within(size / 3, 2, 7);
    for (size_t left = draw_size(random, 1, within(size, 3, max_words)); left > 0; --left) {
        add_word(words, random_bits(draw_size(random, 1, longest), random));
    }
    if (random.one_in(4)) return input_of(words, random_bits(std::min(size, max_bits), random));
    return readable(words, size, random);
}

Jury make_jury() {
    Jury jury;
    jury.profile("random", mixed);
    add_shapes(jury, shaped);
    jury.profile("prefix-free", [](size_t size, Random& random) {
        return readable(prefix_code(Shape::skewed, size, random), size, random);
    });
    jury.profile("unreadable", unreadable);
    jury.profile("long-words", long_words);
    return jury;
}

}  // namespace huffman::count_decodings

JUDGE_JURY("count-decodings", huffman::count_decodings::make_jury)
