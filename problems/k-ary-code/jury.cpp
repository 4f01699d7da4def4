#include "common/drawing/sections.hpp"
#include "common/generating/shapes.hpp"
#include "common/generating/shrinking.hpp"

namespace huffman::k_ary_code {

constexpr size_t max_count = 100'000;
constexpr size_t max_arity = 10;

/// How many weightless leaves make every merge full.
size_t padding_for(size_t count, size_t arity) {
    return (arity - 1 - (count - 1) % (arity - 1)) % (arity - 1);
}

Json shaped(Shape shape, size_t size, Random& random) {
    const Numbers weights = shaped_weights(shape, within(size, 1, max_count), random);
    return object("weights", weights, "k", draw_size(random, 2, within(weights.size(), 3, max_arity)));
}

/// Any 45 seeds in a row give every k with every padding. The list is as near to `size` as that allows.
Json every_remainder(size_t size, std::uint64_t seed) {
    size_t arity = 2;
    size_t padding = seed % 45;
    for (; padding >= arity - 1; ++arity) padding -= arity - 1;
    size_t count = within(size, arity, max_count);
    while (padding_for(count, arity) != padding) --count;
    Random random(seed);
    return object("weights", any_weights(count, random), "k", arity);
}

Json padded(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    size_t arity = draw_size(random, 3, within(count - 1, 3, max_arity));
    for (size_t tried = 0; tried < max_arity && padding_for(count, arity) == 0; ++tried) {
        arity = arity == max_arity ? 3 : arity + 1;
    }
    return object("weights", shaped_weights(Shape::uniform, count, random), "k", arity);
}

/// Leaves that weigh just what merged nodes do, so that the tie rule decides the longest codeword.
Json tied_merges(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    const size_t arity = draw_size(random, 2, within(count / 3, 2, max_arity));
    Numbers weights(std::min(count, arity - padding_for(count, arity)), 1);
    Number merged = sum(weights);
    for (; weights.size() < count; merged = std::min(max_weight, merged * static_cast<Number>(arity + 1))) {
        weights.resize(std::min(count, weights.size() + arity), merged);
    }
    random.shuffle(weights);
    return object("weights", weights, "k", arity);
}

std::vector<Json> shrink(const Json& input) {
    const Numbers weights = numbers_at(input, "weights");
    const auto arity = input.at("k").get<size_t>();
    Offers offers(input);
    // Dropping one weight, or lowering k alone, changes whether there is padding. These do not.
    for (size_t lower = 2; lower <= arity; ++lower) {
        for (size_t count = 2; count < weights.size() && count <= 3 * lower; ++count) {
            if ((padding_for(count, lower) == 0) != (padding_for(weights.size(), arity) == 0)) continue;
            offers.add(object("weights", without(weights, count, weights.size()), "k", lower));
        }
    }
    const size_t runs = std::min<size_t>((weights.size() - 1) / (arity - 1), 20);
    for (size_t run = 0; run < runs && !offers.full(); ++run) {
        offers.add(object("weights", without(weights, run * (arity - 1), arity - 1), "k", arity));
    }
    offer_simpler_weights(offers, input, arity - padding_for(weights.size(), arity));
    return offers.take();
}

Document explain(const Json& input, const Json&) {
    const Alphabet given{"", numbers_at(input, "weights")};
    const auto arity = input.at("k").get<size_t>();
    const size_t count = given.weights.size();
    const size_t padding = padding_for(count, arity);
    Alphabet padded_out = given;
    padded_out.weights.resize(count + padding, 0);

    Document document;
    if (arity > 2) {
        document.heading("Make every merge full");
        document.paragraph({"A merge turns ", arity,
                            " nodes into 1, so the number of leaves must be 1 more than a multiple of ",
                            arity - 1, ". With ", counted(count, "symbol"), ", that takes ",
                            padding == 0 ? "no padding" : counted(padding, "pad") + " of weight 0", "."});
    }
    const Merges merges = merge_all(padded_out.weights, arity);
    Words words = codewords_of(merges);
    add_merges(document, padded_out, merges);
    if (count > arity)
        document.paragraph({"Among equal weights the oldest node goes first, which keeps the tree shallow."});
    add_code_tree(document, padded_out, words, arity);
    words.resize(count);
    document.heading("Read each codeword from the root down");
    add_code_table(document, given, words, "weight", "cost");
    const Numbers lengths = lengths_of(words);
    document.answer =
        say({"The least cost is ", cost_of(given.weights, lengths), ", and the longest codeword has ",
             counted(static_cast<size_t>(largest(lengths)), "digit"), "."});
    return document;
}

Jury make_jury() {
    Jury jury;
    add_weight_shapes(jury, shaped);
    jury.profiles.push_back({"every-remainder", every_remainder});
    jury.profile("padded", padded);
    jury.profile("tied-merges", tied_merges);
    jury.profile("binary", [](size_t size, Random& random) {
        return object("weights", any_weights(within(size, 1, max_count), random), "k", 2);
    });
    jury.shrink = shrink;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::k_ary_code

JUDGE_JURY("k-ary-code", huffman::k_ary_code::make_jury)
