#include "common/drawing/sections.hpp"
#include "common/generating/shapes.hpp"

namespace huffman::average_code_length {

/// Frequencies are generated in thousandths of a percent.
constexpr Number hundred_percent = 100'000;

Json input_of(const std::string& symbols, const Numbers& thousandths) {
    Json list = Json::array();
    for (size_t index = 0; index < thousandths.size(); ++index) {
        list.push_back(object("symbol", std::string(1, symbols[index]), "frequency",
                              static_cast<double>(thousandths[index]) / 1000));
    }
    return object("symbols", std::move(list));
}

Json with_symbols(Numbers thousandths, Random& random) {
    random.shuffle(thousandths);
    return input_of(some_symbols(thousandths.size(), random), thousandths);
}

Json english(size_t count, Random& random) {
    std::string symbols(english_letters);
    for (const char symbol : some_symbols(printable_count, random)) {
        if (symbols.find(symbol) == std::string::npos) symbols += symbol;
    }
    Numbers thousandths;
    for (size_t rank = 0; rank < count; ++rank) {
        const Number usual = rank < english_letters.size() ? english_counts[rank] : 50;
        thousandths.push_back(usual * random.between(950, 1050) / 1000);
    }
    return input_of(symbols, thousandths);
}

Json shaped(Shape shape, size_t size, Random& random) {
    const size_t count = shape == Shape::every_symbol ? printable_count : within(size, 1, printable_count);
    if (shape == Shape::english) return english(count, random);
    Numbers weights;
    if (shape == Shape::fibonacci || shape == Shape::powers_of_two) {
        weights = growing_weights(shape, count, hundred_percent);
        const Number scale = random.between(1, hundred_percent / weights.back());
        for (Number& weight : weights) weight *= scale;
        weights.resize(count, weights.back());
    } else if (shape == Shape::one_symbol) {
        weights = {random.one_in(2) ? hundred_percent : random.between(1, hundred_percent)};
    } else {
        weights = shaped_weights(shape, count, random);
        const Number total = sum(weights);
        for (Number& weight : weights) {
            weight = shape == Shape::heavy ? hundred_percent - (max_weight - weight)
                                           : weight * hundred_percent / total;
        }
    }
    return with_symbols(weights, random);
}

Json with_zeros(size_t size, Random& random) {
    Numbers thousandths(within(size, 1, printable_count), 0);
    const size_t positive = thousandths.size() == 1 ? 0 : draw_size(random, 1, thousandths.size() - 1);
    for (size_t index = 0; index < positive; ++index) thousandths[index] = random.between(1, hundred_percent);
    return with_symbols(thousandths, random);
}

Document explain(const Json& input, const Json&) {
    Alphabet alphabet{"", {}, 1'000'000'000};
    const auto scale = static_cast<double>(alphabet.scale);
    for (const Json& entry : input.at("symbols")) {
        alphabet.symbols += string_at(entry, "symbol");
        alphabet.weights.push_back(static_cast<Number>(entry.at("frequency").get<double>() * scale + 0.5));
    }
    Document document;
    const Words words = add_huffman_run(document, alphabet, {}, "frequency", "x length");
    const Number cost = cost_of(alphabet.weights, lengths_of(words));
    if (sum(alphabet.weights) != 100 * alphabet.scale) {
        document.paragraph({"The frequencies add up to ", alphabet.amount(sum(alphabet.weights)),
                            ". They are taken as they are, and the divisor is still 100."});
    }
    document.answer =
        say({"Frequency x length adds up to ", alphabet.amount(cost), ", so the average code length is ",
             decimal(static_cast<double>(cost) / scale / 100), "."});
    return document;
}

Jury make_jury() {
    Jury jury;
    add_weight_shapes(jury, shaped);
    jury.profile("zeros", with_zeros);
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::average_code_length

JUDGE_JURY("average-code-length", huffman::average_code_length::make_jury)
