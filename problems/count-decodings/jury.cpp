#include "common/drawing/sections.hpp"
#include "common/generating/random_codes.hpp"
#include "common/generating/shrinking.hpp"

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

std::vector<Json> shrink(const Json& input) {
    const Words words = words_at(input, "codewords");
    const std::string& bits = string_at(input, "bits");
    Offers offers(input);
    Words used = words;
    std::erase_if(used, [&](const std::string& word) { return bits.find(word) == std::string::npos; });
    if (!used.empty()) offers.add(input_of(used, bits));
    for (const std::string& word : used) offers.add(input_of({word}, word));
    for (size_t index = 0; index < words.size() && !offers.full(); ++index) {
        const std::string& word = words[index];
        if (bits.find(word) == std::string::npos) continue;
        // Taking out a whole codeword leaves the rest readable.
        offers.add(input_of(words, without(bits, bits.find(word), word.size())));
        offers.add(input_of(words, without(bits, bits.rfind(word), word.size())));
        std::string rest;
        for (size_t position = 0; position < bits.size();) {
            const bool matches = bits.compare(position, word.size(), word) == 0;
            if (!matches) rest += bits[position];
            position += matches ? word.size() : 1;
        }
        if (words.size() > 1) offers.add(input_of(without(words, index), rest));
    }
    return offers.take();
}

/// The number of readings of each start of the bits.
class Readings {
public:
    static constexpr Number modulus = 1'000'000'007;

    Readings(const Words& words, std::string_view bits) : words_(words.begin(), words.end()), bits_(bits) {
        for (size_t end = 1; end <= bits.size(); ++end) {
            Number total = 0;
            const Indexes found = starts(end);
            for (const size_t start : found) total += ways_[start];
            ways_.push_back(total % modulus);
            reach_.push_back(total >= modulus ? Reach::past_modulus : Reach::unreadable);
            for (const size_t start : found) reach_.back() = std::max(reach_.back(), reach_[start]);
        }
    }

    Number ways(size_t end) const { return ways_[end]; }
    bool reduced() const { return reach_.back() == Reach::past_modulus; }

    /// Where a codeword that ends at `end` can start, after bits that can be read.
    Indexes starts(size_t end) const {
        Indexes found;
        for (size_t length = 1; length <= std::min(end, max_length); ++length) {
            const size_t start = end - length;
            if (reach_[start] != Reach::unreadable && words_.contains(bits_.substr(start, length)))
                found.push_back(start);
        }
        return found;
    }

    /// Adds readings of the first `end` bits, each followed by `rest`, until there are `most`.
    void list(size_t end, const std::string& rest, size_t most, Words& found) const {
        if (end == 0) found.push_back(rest);
        for (const size_t start : starts(end)) {
            if (found.size() == most) return;
            list(start, std::string(bits_.substr(start, end - start)) + (rest.empty() ? "" : " ") + rest,
                 most, found);
        }
    }

private:
    enum class Reach { unreadable, readable, past_modulus };

    std::set<std::string_view> words_;
    std::string_view bits_;
    Numbers ways_ = {1};
    std::vector<Reach> reach_ = {Reach::readable};
};

Document explain(const Json& input, const Json&) {
    const Words words = words_at(input, "codewords");
    const std::string& bits = string_at(input, "bits");
    const Readings readings(words, bits);
    Document document;
    document.heading("Count the readings of each start of the bits");
    document.paragraph(
        {"No bits at all have one reading. Any other reading ends in a codeword, so add up the readings "
         "of what comes before each codeword that ends here."});
    Table table{{{"bits", Align::right},
                 {"ending", Align::right},
                 {"last codeword (readings before it)"},
                 {"readings", Align::right}},
                {},
                Chart::chain};
    table.fill(bits.size() + 1, most_steps, [&](size_t end) {
        Words terms;
        for (const size_t start : readings.starts(end))
            terms.push_back(say({bits.substr(start, end - start), " (", readings.ways(start), ")"}));
        const std::string ending = end > 12 ? "..." + bits.substr(end - 9, 9) : bits.substr(0, end);
        return cells({end, ending, joined(terms, " + "), readings.ways(end)});
    });
    document.table(std::move(table));

    const auto total = static_cast<size_t>(readings.ways(bits.size()));
    if (!bits.empty() && bits.size() <= most_steps && total > 0) {
        Words found;
        readings.list(bits.size(), "", 10, found);
        document.heading(found.size() == total ? "The readings" : "Some of the readings");
        Table listing{{{"", Align::right}, {"codewords"}}};
        for (const std::string& reading : found)
            listing.rows.push_back(cells({listing.rows.size() + 1, reading}));
        document.table(std::move(listing));
    }
    document.answer = readings.reduced()
                          ? say({"Modulo 1,000,000,007, the number of readings is ", total, "."})
                          : say({"The bits can be read in ", counted(total, "way"), "."});
    return document;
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
    jury.shrink = shrink;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::count_decodings

JUDGE_JURY("count-decodings", huffman::count_decodings::make_jury)
