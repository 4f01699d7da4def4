#include "common/drawing/sections.hpp"
#include "common/generating/random_codes.hpp"
#include "common/generating/shrinking.hpp"

namespace huffman::canonical_code {

constexpr size_t max_count = 50'000;
constexpr Number max_length = 50;

Json input_of(Numbers lengths, Random& random) {
    random.shuffle(lengths);
    return object("lengths", lengths);
}

Json shaped(Shape shape, size_t size, Random& random) {
    const Numbers weights = shaped_weights(shape, within(size, 1, max_count), random);
    return input_of(flattened_lengths(weights, max_length), random);
}

Json full(size_t size, Random& random) {
    return input_of(full_lengths(within(size, 1, max_count), max_length, random), random);
}

Json deep(size_t size, Random& random) {
    return input_of(deep_lengths(within(size, 1, max_count), max_length, random), random);
}

Json under_full(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    Numbers lengths = full_lengths(count + draw_size(random, 1, count / 4 + 1), max_length, random);
    lengths.resize(count);
    return input_of(lengths, random);
}

/// A full code, and one more codeword of the greatest length.
Json over_full(size_t size, Random& random) {
    Numbers lengths = deep_lengths(within(size, 1, max_count) - 1, max_length, random);
    lengths.push_back(max_length);
    return input_of(lengths, random);
}

/// So many ones that, from 32,768 on, their share of 2^50 adds up to 0 in 64 bits.
Json crowded(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    Numbers lengths(std::min<size_t>(count, 32'768), 1);
    lengths.resize(count, max_length);
    return input_of(lengths, random);
}

/// Long codewords with gaps between their lengths.
Json sparse(size_t size, Random& random) {
    Numbers lengths(within(size, 1, max_count));
    for (Number& length : lengths) length = random.between(bits_for(lengths.size()), max_length);
    return input_of(lengths, random);
}

Json mixed(size_t size, Random& random) {
    if (random.one_in(8)) return sparse(size, random);
    if (random.one_in(4)) return under_full(size, random);
    Numbers lengths = full_lengths(within(size, 1, max_count), max_length, random);
    Number& changed = lengths[random.below(lengths.size())];
    changed = std::clamp<Number>(changed + random.between(-2, 1), 1, max_length);
    return input_of(lengths, random);
}

/// Replaces up to `pairs` pairs of codewords of one length by their parents, which leaves the code just as
/// full.
Numbers with_pairs_joined(const Numbers& lengths, Number length, Number pairs) {
    Number left = 2 * std::min<Number>(pairs, std::count(lengths.begin(), lengths.end(), length) / 2);
    Numbers result;
    for (const Number old : lengths) {
        if (old != length || left == 0) {
            result.push_back(old);
        } else if (left-- % 2 == 0) {
            result.push_back(length - 1);
        }
    }
    return result;
}

std::vector<Json> shrink(const Json& input) {
    const Numbers lengths = numbers_at(input, "lengths");
    Offers offers(input);
    const auto offer = [&](const Numbers& kept) {
        if (!kept.empty() && std::count(kept.begin(), kept.end(), 0) == 0)
            offers.add(object("lengths", kept));
    };
    Numbers joined_up = lengths;
    for (Number length = max_length; length > 1; --length)
        joined_up = with_pairs_joined(joined_up, length, max_count);
    offer(joined_up);

    // Take out the shortest codeword, and move the deeper ones up into its place.
    const Indexes order = ascending(lengths);
    for (Numbers raised : {without(lengths, order[0]), lengths}) {
        for (Number& length : raised) --length;
        offer(raised);
    }
    for (const Number pairs : {Number{max_count}, Number{1}}) {
        for (Number length = largest(lengths); length > 1 && !offers.full(); --length) {
            offer(with_pairs_joined(lengths, length, pairs));
        }
    }
    return offers.take();
}

Document explain(const Json& input, const Json&) {
    const Numbers lengths = numbers_at(input, "lengths");
    const Words words = canonical_codewords(lengths);
    const Indexes order = ascending(lengths);
    Document document;
    document.heading("Hand out the codewords, shortest first");
    document.paragraph(
        {"Within one length they count up by 1. Going one bit longer appends a 0 to the next free "
         "codeword, and doubles the room that is left."});
    Table levels{
        {{"length", Align::right}, {"room", Align::right}, {"wanted", Align::right}, {"first codeword"}}};
    Number room = 1;
    size_t rank = 0;
    for (Number length = 1; rank < order.size(); ++length) {
        const Number wanted = std::count(lengths.begin(), lengths.end(), length);
        room *= 2;
        if (wanted > 0) levels.rows.push_back(cells({length, room, wanted, words[order[rank]]}));
        if (wanted > room) {
            levels.chart = Chart::chain;
            document.table(std::move(levels));
            document.answer =
                say({"Length ", length, " has room for ", counted(static_cast<size_t>(room), "codeword"),
                     ", not ", wanted, ". No prefix code has these lengths, so the answer is none."});
            return document;
        }
        room -= wanted;
        rank += static_cast<size_t>(wanted);
    }
    document.table(std::move(levels));
    document.heading("The codewords, by length and then by index");
    Table table{{{"symbol"}, {"length", Align::right}, {"codeword"}}};
    table.fill(order.size(), most_symbols, [&](size_t place) {
        return cells({say({"#", order[place]}), lengths[order[place]], words[order[place]]});
    });
    document.table(std::move(table));
    add_code_tree(document, {}, words);
    document.answer = room == 0 ? "Every symbol has its codeword, and no room is left over."
                                : say({"Every symbol has its codeword, with room left for ", room,
                                       " more of length ", largest(lengths), "."});
    return document;
}

Jury make_jury() {
    Jury jury;
    jury.profile("random", mixed);
    add_shapes(jury, shaped);
    jury.profile("full", full);
    jury.profile("deep", deep);
    jury.profile("under-full", under_full);
    jury.profile("over-full", over_full);
    jury.profile("crowded", crowded);
    jury.profile("sparse", sparse);
    jury.shrink = shrink;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::canonical_code

JUDGE_JURY("canonical-code", huffman::canonical_code::make_jury)
