#include "common/algorithms/limited.hpp"
#include "common/checking/checks.hpp"
#include "common/drawing/contrast.hpp"
#include "common/drawing/sections.hpp"
#include "common/generating/shapes.hpp"
#include "common/generating/shrinking.hpp"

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

std::vector<Json> shrink(const Json& input) {
    const Numbers weights = numbers_at(input, "weights");
    const auto limit = input.at("limit").get<Number>();
    Offers offers(input);
    const auto offer = [&](const Numbers& kept, Number lower) {
        if (!kept.empty() && bits_for(kept.size()) <= lower && lower <= limit)
            offers.add(input_of(kept, lower));
    };
    // A limit goes on binding only if it falls with the number of weights.
    Numbers sorted = weights;
    std::sort(sorted.begin(), sorted.end());
    for (size_t count = 1; count < sorted.size(); count += count < 8 ? 1 : count) {
        Numbers spread;
        for (size_t pick = 0; pick < count; ++pick)
            spread.push_back(sorted[pick * (sorted.size() - 1) / std::max<size_t>(count - 1, 1)]);
        for (const Numbers& kept :
             {without(sorted, count, sorted.size()), without(sorted, 0, sorted.size() - count), spread}) {
            offer(kept, bits_for(count));
            offer(kept, highest_binding_limit(kept));
        }
    }
    for (size_t index = 0; index < std::min<size_t>(weights.size(), 32); ++index)
        offer(without(weights, index), limit - 1);
    offer_simpler_weights(offers, input);
    return offers.take();
}

/// The coins and packages that package-merge takes on each level, read back from the lengths that they give.
Table packages_table(const Numbers& weights, const Numbers& lengths) {
    const auto listed = [](const Numbers& items) {
        std::string text;
        for (size_t index = 0; index < std::min<size_t>(items.size(), 8); ++index)
            text += say({index == 0 ? "" : " ", items[index]});
        return items.size() > 8 ? say({text, " and ", items.size() - 8, " more"}) : text;
    };
    Table table{{{"level", Align::right}, {"coins taken"}, {"packages from the level below"}}};
    const Indexes order = ascending(weights);
    Numbers packages;
    for (Number level = largest(lengths); level > 0; --level) {
        Numbers items;
        for (const size_t index : order) {
            if (lengths[index] >= level) items.push_back(weights[index]);
        }
        table.rows.push_back(cells({level, listed(items), listed(packages)}));
        items.insert(items.end(), packages.begin(), packages.end());
        std::sort(items.begin(), items.end());
        packages.clear();
        for (size_t second = 1; second < items.size(); second += 2)
            packages.push_back(items[second - 1] + items[second]);
    }
    return table;
}

Document explain(const Json& input, const Json& expected) {
    const Alphabet alphabet{"", numbers_at(input, "weights")};
    const Numbers& weights = alphabet.weights;
    const auto limit = input.at("limit").get<Number>();
    const bool usable = !expected.is_null() && !check(input, expected, expected);
    const Numbers lengths = usable ? expected.get<Numbers>() : LimitedCode(weights, limit).lengths();
    const Numbers unlimited = optimal_lengths(weights);

    Document document;
    document.heading("Without the limit");
    document.paragraph({"Huffman's code costs ", cost_of(weights, unlimited),
                        ", and its longest codeword has ",
                        counted(static_cast<size_t>(largest(unlimited)), "bit"), ". That is ",
                        largest(unlimited) > limit ? "above" : "within", " the limit of ", limit, "."});
    if (weights.size() > 1) {
        document.heading("Package and merge");
        document.paragraph(
            {"Each symbol has a coin on every level from 1 to ", limit,
             (", priced at its weight. From the deepest level up, items are paired, cheapest first, into "
              "packages for the level above. Taking the "),
             2 * weights.size() - 2, " cheapest items of level 1, and opening their packages, takes these:"});
        document.table(packages_table(weights, lengths));
    }
    document.heading("A symbol's length is the number of its coins taken");
    Table table{{{"symbol"},
                 {"weight", Align::right},
                 {"unlimited", Align::right},
                 {"length", Align::right},
                 {"cost", Align::right}}};
    table.fill(weights.size(), most_symbols, [&](size_t index) {
        return cells({alphabet.name(index), weights[index], unlimited[index], lengths[index],
                      weights[index] * lengths[index]});
    });
    document.table(std::move(table));
    add_code_tree(document, alphabet, canonical_codewords(lengths));
    document.answer =
        say({"With a limit of ", limit, ", the least cost is ", cost_of(weights, lengths), "."});
    return document;
}

/// Codewords to draw `lengths` by. One that finds no room is put on the branch of all ones, which is taken.
Words stand_in_codewords(const Numbers& lengths) {
    Numbers positive = lengths;
    for (Number& length : positive) length = std::max<Number>(length, 1);
    Words words = canonical_codewords(positive);
    for (size_t index = 0; index < words.size(); ++index)
        words[index].resize(static_cast<size_t>(lengths[index]), '1');
    return words;
}

std::string contrast(const Json& input, const Json& expected, const Json& got, size_t width) {
    const Alphabet alphabet{"", numbers_at(input, "weights")};
    const auto limit = input.at("limit").get<Number>();
    if (got.size() != alphabet.weights.size() || got.size() > most_contrasted || !check(input, expected, got))
        return "";
    const auto lengths = got.get<Numbers>();
    for (const Number length : lengths) {
        if (length < 0 || length > static_cast<Number>(longest_contrasted)) return "";
    }
    const Words words = stand_in_codewords(lengths);
    Panel wrong = code_panel("Your lengths", alphabet, words);
    const bool crowded = find_conflict(words).has_value();
    if (crowded) {
        wrong.caption = "no prefix code has them";
    } else if (largest(lengths) > limit) {
        wrong.caption = say({largest(lengths), " deep, over the limit"});
    }
    const Words best = canonical_codewords(LimitedCode(alphabet.weights, limit).lengths());
    return side_by_side(wrong, code_panel("Optimal lengths", alphabet, best),
                        crowded ? "! marks where these lengths run out of room." : "", width);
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
    jury.shrink = shrink;
    jury.contrast = contrast;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::length_limited_code

JUDGE_JURY("length-limited-code", huffman::length_limited_code::make_jury)
