#include "common/checking/checks.hpp"
#include "common/drawing/sections.hpp"
#include "common/generating/random_codes.hpp"
#include "common/generating/shrinking.hpp"

namespace huffman::is_optimal {

constexpr size_t max_count = 50'000;
constexpr size_t max_length = 80;

struct Code {
    Numbers weights;
    Words words;

    Json input() const { return object("weights", weights, "codewords", words); }
};

/// Any optimal code: ties fall at random, and so do the codewords of each length. Most are not Huffman's.
Code optimal_code(const Numbers& weights, Random& random) {
    return {weights, random_codewords(lengths_of(merge_all(weights, 2, &random)), random)};
}

void lengthen_lightest(Code& code) {
    code.words[ascending(code.weights)[0]] += '0';
}

/// Raises the cost as little as one swap of two codewords can, or else by one more bit.
void worsen(Code& code) {
    const Indexes order = ascending(code.weights);
    Number least = 0;
    size_t best = 0;
    for (size_t rank = 1; rank < order.size(); ++rank) {
        const size_t light = order[rank - 1];
        const size_t heavy = order[rank];
        const Number bits = std::ssize(code.words[light]) - std::ssize(code.words[heavy]);
        const Number loss = bits * (code.weights[heavy] - code.weights[light]);
        if (loss <= 0 || (best != 0 && loss >= least)) continue;
        least = loss;
        best = rank;
    }
    if (best == 0) return lengthen_lightest(code);
    std::swap(code.words[order[best - 1]], code.words[order[best]]);
}

/// Makes a codeword start a longer one if there is any, else equal another. No length changes.
void make_prefix(Code& code, Random& random) {
    const Indexes order = ascending(lengths_of(code.words));
    if (order.size() < 2) return;
    size_t shorter = 0;
    while (code.words[order[shorter]].size() < code.words[order.back()].size()) ++shorter;
    std::string& prefix = code.words[order[random.below(std::max<size_t>(shorter, 1))]];
    prefix = code.words[order[draw_size(random, std::max<size_t>(shorter, 1), order.size() - 1)]].substr(
        0, prefix.size());
}

/// Makes two of the longest codewords equal. No length changes.
void make_duplicate(Code& code, Random&) {
    const Indexes order = ascending(lengths_of(code.words));
    if (order.size() >= 2) code.words[order.back()] = code.words[order[order.size() - 2]];
}

/// Drops a bit, so that the cost falls below what any prefix code can reach.
void make_cheaper(Code& code, Random&) {
    std::string& word = code.words[ascending(lengths_of(code.words)).back()];
    if (word.size() > 1) word.pop_back();
}

void leave_intact(Code&, Random&) {}

void swap_or_lengthen(Code& code, Random&) {
    worsen(code);
}

void waste_a_bit(Code& code, Random&) {
    lengthen_lightest(code);
}

void stretch(Code& code, Random& random) {
    std::string& word = code.words[ascending(code.weights)[0]];
    word += random_bits(max_length - word.size(), random);
}

using Change = void (*)(Code&, Random&);

Json changed(const Numbers& weights, Change change, Random& random) {
    Code code = optimal_code(weights, random);
    change(code, random);
    return code.input();
}

Change any_change(Random& random) {
    static const std::vector<Change> faults = {swap_or_lengthen, swap_or_lengthen, waste_a_bit,
                                               make_prefix,      make_duplicate,   make_cheaper};
    return random.one_in(2) ? leave_intact : random.pick(faults);
}

Json shaped(Shape shape, size_t size, Random& random) {
    const Numbers weights = shaped_weights(shape, within(size, 1, max_count), random);
    return changed(weights, any_change(random), random);
}

Json mixed(size_t size, Random& random) {
    const Numbers weights = any_weights(within(size, 1, max_count), random);
    if (!random.one_in(8)) return changed(weights, any_change(random), random);
    return Code{weights, random_codewords(full_lengths(weights.size(), max_length, random), random)}.input();
}

void add_change(Jury& jury, const char* name, Shape shape, Change change) {
    jury.profile(name, [=](size_t size, Random& random) {
        return changed(shaped_weights(shape, within(size, 1, max_count), random), change, random);
    });
}

/// Drops a symbol, and moves its sibling up so that a full tree stays full.
Code without_symbol(const Code& code, size_t index) {
    Code rest{without(code.weights, index), without(code.words, index)};
    if (any_starts_with(rest.words, code.words[index])) return rest;
    const Words repaired = contracted(rest.words, sibling_of(code.words[index]));
    if (!has_empty(repaired)) rest.words = repaired;
    return rest;
}

/// The part of the code under one child of the root. It is optimal if the whole is.
Code branch(const Code& code, char bit) {
    Code part;
    for (size_t index = 0; index < code.words.size(); ++index) {
        if (code.words[index][0] != bit) continue;
        part.weights.push_back(code.weights[index]);
        part.words.push_back(code.words[index].substr(1));
    }
    return part;
}

std::vector<Json> shrink(const Json& input) {
    const Code code{numbers_at(input, "weights"), words_at(input, "codewords")};
    Offers offers(input);
    const auto offer = [&](const Code& smaller) {
        if (offers.full() || smaller.words.empty() || has_empty(smaller.words)) return;
        if (largest(smaller.weights) <= max_weight) offers.add(smaller.input());
    };
    for (const char bit : {'0', '1'}) offer(branch(code, bit));
    for (size_t index = 0; index < std::min<size_t>(code.words.size(), 64) && !offers.full(); ++index) {
        Code rest = without_symbol(code, index);
        offer(rest);
        // The same, with the weight handed to a sibling leaf: that undoes a merge.
        const auto sibling = std::find(code.words.begin(), code.words.end(), sibling_of(code.words[index]));
        const auto heir = static_cast<size_t>(sibling - code.words.begin());
        if (heir >= index) continue;
        rest.weights[heir] += code.weights[index];
        offer(rest);
    }
    for (const Numbers& weights : lighter_weights(code.weights)) offer({weights, code.words});
    return offers.take();
}

Document explain(const Json& input, const Json&) {
    const Alphabet alphabet{"", numbers_at(input, "weights")};
    const Words words = words_at(input, "codewords");
    Document document;
    document.heading("Is the code prefix-free?");
    add_tree(document, CodeTree(alphabet, words).root());
    if (const Finding fault = check_prefix_free(words, [&](size_t index) { return alphabet.name(index); })) {
        document.answer = say({"The answer is false, whatever the cost: ", fault->message, "."});
        return document;
    }
    document.paragraph({"Yes: every symbol has a leaf to itself."});
    document.heading("What it costs");
    add_code_table(document, alphabet, words, "weight", "cost");

    const Merges merges = merge_all(alphabet.weights);
    add_merges(document, alphabet, merges);
    const Number cost = cost_of(alphabet.weights, lengths_of(words));
    const Number optimum = cost_of(alphabet.weights, lengths_of(merges));
    if (merges.count() > 0)
        document.paragraph({"The weights that the merges make add up to the least cost, ", optimum, "."});
    if (cost == optimum) {
        document.answer =
            say({"The answer is true: the code costs ", cost, ", and no prefix code costs less."});
        return document;
    }
    document.heading("An optimal tree");
    add_tree(document, CodeTree(alphabet, codewords_of(merges)).root());
    document.answer = say({"The answer is false: the code costs ", cost, ", and ", optimum, " is possible."});
    return document;
}

Jury make_jury() {
    Jury jury;
    jury.profile("random", mixed);
    add_weight_shapes(jury, shaped);
    jury.profile("huffman", [](size_t size, Random& random) {
        const Numbers weights = shaped_weights(Shape::uniform, within(size, 1, max_count), random);
        return Code{weights, codewords_of(merge_all(weights))}.input();
    });
    add_change(jury, "optimal", Shape::uniform, leave_intact);
    add_change(jury, "non-huffman", Shape::ties, leave_intact);
    add_change(jury, "deep", Shape::fibonacci, leave_intact);
    add_change(jury, "heavy-optimal", Shape::heavy, leave_intact);
    add_change(jury, "nearly-optimal", Shape::uniform, swap_or_lengthen);
    add_change(jury, "heavy-nearly-optimal", Shape::fibonacci, swap_or_lengthen);
    add_change(jury, "under-full", Shape::uniform, waste_a_bit);
    add_change(jury, "long-word", Shape::fibonacci, stretch);
    add_change(jury, "not-prefix-free", Shape::uniform, make_prefix);
    add_change(jury, "duplicates", Shape::uniform, make_duplicate);
    add_change(jury, "too-cheap", Shape::uniform, make_cheaper);
    jury.shrink = shrink;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::is_optimal

JUDGE_JURY("is-optimal", huffman::is_optimal::make_jury)
