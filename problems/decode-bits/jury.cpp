#include "common/checks.hpp"
#include "common/random_codes.hpp"

namespace huffman::decode_bits {

constexpr size_t max_bits = 1'000'000;
constexpr Number max_length = 100;

Json input_of(const CodeTable& table, const std::string& bits) {
    return object("codes", json_of(table), "bits", bits);
}

Finding validate(const Json& input) {
    const CodeTable table = code_table(input.at("codes"));
    return check_prefix_code(table.words, by_symbol(table.symbols));
}

CodeTable random_table(const Numbers& lengths, Random& random) {
    const std::string symbols = some_symbols(lengths.size(), random);
    return {symbols, random_codewords(lengths, random)};
}

/// A number of symbols that suits a message of `size` bits.
size_t symbol_count(size_t size, size_t fewest, Random& random) {
    return draw_size(random, fewest, within(size / 3 + 2, fewest, 26));
}

Json decodable(const Numbers& lengths, size_t size, Random& random) {
    const CodeTable table = random_table(lengths, random);
    return input_of(table, random_encoding(table.words, std::min(size, max_bits), random));
}

Json shaped(Shape shape, size_t size, Random& random) {
    size_t count = symbol_count(size, 2, random);
    if (shape == Shape::every_symbol) count = printable_count;
    if (shape == Shape::fibonacci || shape == Shape::powers_of_two) count = within(size / 3, 3, 44);
    Numbers weights = shaped_weights(shape, count, random);
    std::string symbols = some_symbols(weights.size(), random);
    if (shape == Shape::english) {
        symbols = say({" ", std::string(english_letters)});
        weights.assign(std::begin(english_counts), std::end(english_counts));
        weights.insert(weights.begin(), 22'000);
    }
    const CodeTable table{symbols, random_codewords(optimal_lengths(weights), random)};
    return input_of(table, joined(random_message(table.words, weights, std::min(size, max_bits), random)));
}

/// A tree with branches missing, and bits that never take them.
Json sparse(size_t size, Random& random) {
    Numbers lengths = full_lengths(symbol_count(size, 1, random), max_length, random);
    for (Number& length : lengths) length += random.between(&length == lengths.data() ? 1 : 0, 2);
    return decodable(lengths, size, random);
}

/// Every symbol on one long branch, the last of them at the greatest depth allowed.
Json deep(size_t size, Random& random) {
    Numbers lengths = deep_lengths(printable_count, max_length, random);
    for (Number& length : lengths) {
        if (length > 80) length += max_length - static_cast<Number>(printable_count - 1);
    }
    return decodable(lengths, size, random);
}

Json long_words(size_t size, Random& random) {
    CodeTable table = random_table(Numbers(printable_count, 7), random);
    const std::string stem = random_bits(within(size, 7, max_length) - 7, random);
    for (std::string& word : table.words) word.insert(0, stem);
    return input_of(table, random_encoding(table.words, std::min(size, max_bits), random));
}

Json cut_off(size_t size, Random& random) {
    size = std::min(size, max_bits);
    const CodeTable table =
        random_table(full_lengths(symbol_count(size, 3, random), max_length, random), random);
    if (size == 0) return input_of(table, "");
    const std::string& last = table.words[ascending(lengths_of(table.words)).back()];
    const std::string stump = last.substr(0, draw_size(random, 1, std::min(size, last.size() - 1)));
    return input_of(table, random_encoding(table.words, size - stump.size(), random) + stump);
}

/// One codeword of the message is missing from the table.
Json dead_end(size_t size, Random& random) {
    size = std::min(size, max_bits);
    CodeTable table = random_table(full_lengths(symbol_count(size, 2, random), max_length, random), random);
    const std::string lost = table.words.back().substr(0, size);
    table.words.pop_back();
    table.symbols.pop_back();
    Words message = random_message(table.words, Numbers(table.words.size(), 1), size - lost.size(), random);
    message.insert(message.end() - random.between(0, std::ssize(message) / 2), lost);
    return input_of(table, joined(message));
}

/// The text starts and ends with a space.
Json spaces(size_t size, Random& random) {
    size = std::min(size, max_bits);
    const CodeTable table{" abc", random_codewords({1, 2, 3, 3}, random)};
    const std::string& space = table.words[0];
    if (size < 2) return input_of(table, size == 0 ? "" : space);
    return input_of(table, space + random_encoding(table.words, size - 2, random) + space);
}

Json mixed(size_t size, Random& random) {
    switch (random.below(12)) {
    case 0:
        return input_of({}, random_bits(std::min(size, max_bits), random));
    case 1:
        return shaped(Shape::one_symbol, size, random);
    case 2:
    case 3:
        return cut_off(size, random);
    case 4:
    case 5:
        return dead_end(size, random);
    case 6:
    case 7:
        return sparse(size, random);
    case 8:
        return spaces(size, random);
    default:
        return shaped(Shape::uniform, size, random);
    }
}

Jury make_jury() {
    Jury jury;
    jury.validate = validate;
    jury.profile("random", mixed);
    add_shapes(jury, shaped);
    jury.profile("sparse", sparse);
    jury.profile("deep", deep);
    jury.profile("long-words", long_words);
    jury.profile("spaces", spaces);
    jury.profile("cut-off", cut_off);
    jury.profile("dead-end", dead_end);
    return jury;
}

}  // namespace huffman::decode_bits

JUDGE_JURY("decode-bits", huffman::decode_bits::make_jury)
