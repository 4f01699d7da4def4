#include "common/checking/checks.hpp"
#include "common/drawing/sections.hpp"
#include "common/generating/random_codes.hpp"
#include "common/generating/shrinking.hpp"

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

/// Bits as far as they can be read.
struct Message {
    CodeTable table;
    std::string text;
    std::string rest;  ///< From the start of the first codeword that is cut off or does not exist.

    explicit Message(const Json& input) : table(code_table(input.at("codes"))) {
        // In dictionary order, the only codeword that can start the bits is the last that is not above them.
        std::map<std::string_view, char> symbols;
        for (size_t index = 0; index < table.words.size(); ++index)
            symbols[table.words[index]] = table.symbols[index];
        std::string_view bits = string_at(input, "bits");
        for (auto above = symbols.upper_bound(bits); above != symbols.begin();
             above = symbols.upper_bound(bits)) {
            const auto [word, symbol] = *std::prev(above);
            if (!bits.starts_with(word)) break;
            text += symbol;
            bits.remove_prefix(word.size());
        }
        rest = bits;
    }

    const std::string& word_for(char symbol) const { return table.words[table.symbols.find(symbol)]; }

    Json input() const {
        std::string bits;
        for (const char symbol : text) bits += word_for(symbol);
        return input_of(table, bits + rest);
    }

    /// How many bits of `rest` stay on the tree.
    size_t followed() const {
        size_t depth = 0;
        while (depth < rest.size() && any_starts_with(table.words, rest.substr(0, depth + 1))) ++depth;
        return depth;
    }

    void drop(char symbol) {
        table.words = without(table.words, table.symbols.find(symbol));
        std::erase(table.symbols, symbol);
        std::erase(text, symbol);
    }

    /// Takes out the edge that ends `path`, if it has no sibling and no codeword would be left empty.
    bool contract(const std::string& path) {
        const Words words = contracted(table.words, path);
        if (any_starts_with(table.words, sibling_of(path)) || has_empty(words)) return false;
        table.words = words;
        rest = contracted({rest}, path)[0];
        return true;
    }
};

void offer_shorter_texts(Offers& offers, const Message& message) {
    Message shorter = message;
    shorter.rest.resize(std::min(message.rest.size(), message.followed() + 1));
    if (shorter.rest != message.rest) offers.add(shorter.input());
    for (size_t parts = 1; parts <= 16 && parts < 2 * message.text.size(); parts *= 2) {
        const size_t run = (message.text.size() + parts - 1) / parts;
        for (size_t first = 0; first < message.text.size() && !offers.full(); first += run) {
            shorter.text = without(message.text, first, run);
            offers.add(shorter.input());
        }
    }
}

void offer_smaller_codes(Offers& offers, const Message& message) {
    Message used = message;
    for (const char symbol : message.table.symbols) {
        if (message.text.find(symbol) == std::string::npos) used.drop(symbol);
    }
    offers.add(used.input());
    for (const char symbol : message.table.symbols) {
        if (offers.full()) return;
        Message fewer = message;
        fewer.drop(symbol);
        Message repaired = fewer;
        if (repaired.contract(sibling_of(message.word_for(symbol)))) offers.add(repaired.input());
        offers.add(fewer.input());
    }
    std::set<std::string> paths;
    for (const std::string& word : message.table.words) {
        for (size_t length = 1; length <= word.size(); ++length) paths.insert(word.substr(0, length));
    }
    for (const std::string& path : paths) {
        if (offers.full()) return;
        Message shallower = message;
        if (shallower.contract(path)) offers.add(shallower.input());
    }
}

std::vector<Json> shrink(const Json& input) {
    const Message message(input);
    Offers offers(input);
    offer_shorter_texts(offers, message);
    offer_smaller_codes(offers, message);
    return offers.take();
}

/// The turns that `bits` take from the root, as in "0 → 1 → 1".
std::string turns(const std::string& bits) {
    if (bits.size() > 12) return excerpt(bits, 45);
    Words steps;
    for (const char bit : bits) steps.emplace_back(1, bit);
    return joined(steps, " → ");
}

Document explain(const Json& input, const Json&) {
    const Message message(input);
    const std::string& text = message.text;
    Document document;
    if (!message.table.words.empty()) {
        document.heading("The tree");
        add_tree(document, CodeTree({message.table.symbols}, message.table.words).root());
    }
    Indexes starts = {0};
    for (const char symbol : text) starts.push_back(starts.back() + message.word_for(symbol).size());
    const size_t followed = message.followed();
    const bool cut = followed == message.rest.size();

    Table walk{{{"from bit", Align::right}, {"path"}, {"reaches"}}, {}, Chart::chain};
    walk.fill(text.size(), most_steps, [&](size_t index) {
        return cells({starts[index], turns(message.word_for(text[index])), quoted_symbol(text[index])});
    });
    if (!message.rest.empty()) {
        walk.rows.push_back(cells({starts.back(), turns(message.rest.substr(0, followed + 1)),
                                   cut ? "no leaf yet" : "a dead end"}));
    }
    if (!walk.rows.empty()) {
        document.heading("Walk down from the root, and start again at each leaf");
        document.table(std::move(walk));
    }
    if (message.rest.empty()) {
        document.answer = say({"The text is ", quoted_text(text, 60),
                               text.size() > 60 ? say({", ", text.size(), " characters in all"}) : "", "."});
    } else if (cut) {
        document.answer =
            say({"The bits end ", counted(followed, "bit"), " into a codeword, so the answer is none."});
    } else {
        document.answer = say({"Bit ", starts.back() + followed, " leaves the tree: no codeword starts with ",
                               excerpt(message.rest.substr(0, followed + 1)), ". The answer is none."});
    }
    return document;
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
    jury.shrink = shrink;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::decode_bits

JUDGE_JURY("decode-bits", huffman::decode_bits::make_jury)
