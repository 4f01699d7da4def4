#include "common/checks.hpp"
#include "common/limited.hpp"
#include "common/shapes.hpp"

namespace huffman::length_limited_code {

constexpr size_t max_count = 5'000;
constexpr Number max_limit = 32;

Json input_of(const Numbers& weights, Number limit) {
    return object("weights", weights, "limit", limit);
}

Finding validate(const Json& input) {
    const size_t count = input.at("weights").size();
    const auto limit = input.at("limit").get<Number>();
    if (bits_for(count) <= limit) return std::nullopt;
    return Fault{say({count, " weights need a limit of at least ", bits_for(count), ", not ", limit})};
}

Finding check_range(const Numbers& lengths, Number limit) {
    for (size_t index = 0; index < lengths.size(); ++index) {
        if (lengths[index] >= 1 && lengths[index] <= limit) continue;
        const std::string subject = say({"the length of symbol ", index, " is ", lengths[index]});
        if (lengths[index] > limit)
            return Fault{say({subject, ", above the limit of ", limit}), "over-limit"};
        return Fault{subject + ", but a codeword has at least 1 bit",
                     lengths[index] == 0 ? "empty-codeword" : "negative-length"};
    }
    return std::nullopt;
}

Finding check_room(const Numbers& lengths) {
    Number room = 1;
    for (Number length = 1; length <= max_limit; ++length) {
        const Number wanted = std::count(lengths.begin(), lengths.end(), length);
        room *= 2;
        if (wanted > room) {
            return Fault{say({"no prefix code has these lengths: they ask for ", counted(wanted, "codeword"),
                              " of length ", length, ", where there is room for ", room}),
                         "over-full"};
        }
        room -= wanted;
    }
    return std::nullopt;
}

Finding check(const Json& input, const Json&, const Json& got) {
    const Numbers weights = numbers_at(input, "weights");
    const auto limit = input.at("limit").get<Number>();
    if (Finding fault = check_count(got.size(), weights.size(), "length", weights.size())) return fault;
    const auto lengths = got.get<Numbers>();
    if (Finding fault = check_range(lengths, limit)) return fault;
    if (Finding fault = check_room(lengths)) return fault;
    const Number optimum = cost_of(weights, LimitedCode(weights, limit).lengths());
    return check_cost(cost_of(weights, lengths), optimum, "these lengths cost");
}

/// The highest limit that Huffman's code breaks, or else the lowest that is valid.
Number highest_binding_limit(const Numbers& weights) {
    return std::clamp(largest(optimal_lengths(weights)) - 1, bits_for(weights.size()), max_limit);
}

Json shaped(Shape shape, size_t size, Random& random) {
    const Numbers weights = shaped_weights(shape, within(size, 1, max_count), random);
    return input_of(weights, random.between(bits_for(weights.size()), highest_binding_limit(weights)));
}

Json mixed(size_t size, Random& random) {
    const Numbers weights = any_weights(within(size, 1, max_count), random);
    const Number highest = random.one_in(5) ? max_limit : highest_binding_limit(weights);
    return input_of(weights, random.between(bits_for(weights.size()), highest));
}

Json tight(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    return input_of(shaped_weights(Shape::skewed, count, random), bits_for(count));
}

Json loose(size_t size, Random& random) {
    return input_of(shaped_weights(Shape::uniform, within(size, 1, max_count), random), max_limit);
}

Json deep(size_t size, Random& random) {
    const Numbers weights = shaped_weights(Shape::fibonacci, within(size, 1, max_count), random);
    return input_of(weights, highest_binding_limit(weights));
}

Jury make_jury() {
    Jury jury;
    jury.validate = validate;
    jury.check = check;
    jury.profile("random", mixed);
    add_weight_shapes(jury, shaped);
    jury.profile("tight", tight);
    jury.profile("loose", loose);
    jury.profile("deep", deep);
    return jury;
}

}  // namespace huffman::length_limited_code

JUDGE_JURY("length-limited-code", huffman::length_limited_code::make_jury)
