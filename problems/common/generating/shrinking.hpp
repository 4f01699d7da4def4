#pragma once

// Smaller inputs that take several changes at once, which the judge cannot find one element at a time.

#include <set>

#include "common/algorithms/codes.hpp"

namespace huffman {

/// Collects different candidates, the boldest first, until a reply would grow too large.
class Offers {
public:
    explicit Offers(const Json& original) : seen_{original.dump()} {}

    bool full() const { return inputs_.size() >= 200 || bytes_ > 2'000'000; }

    void add(Json input) {
        if (full()) return;
        const auto [text, fresh] = seen_.insert(input.dump());
        if (!fresh) return;
        bytes_ += text->size();
        inputs_.push_back(std::move(input));
    }

    std::vector<Json> take() { return std::move(inputs_); }

private:
    std::set<std::string> seen_;
    std::vector<Json> inputs_;
    size_t bytes_ = 0;
};

template <typename Sequence>
Sequence without(Sequence items, size_t first, size_t count = 1) {
    const auto start = items.begin() + static_cast<std::ptrdiff_t>(first);
    items.erase(start, start + static_cast<std::ptrdiff_t>(std::min(count, items.size() - first)));
    return items;
}

/// Lists of the same length and order, with smaller values: ranks, and the weights divided or lowered alike.
inline std::vector<Numbers> lighter_weights(const Numbers& weights) {
    const Indexes order = ascending(weights);
    std::vector<Numbers> lists(1, weights);
    Number rank = 0;
    for (size_t place = 0; place < order.size(); ++place) {
        if (place == 0 || weights[order[place]] != weights[order[place - 1]]) ++rank;
        lists[0][order[place]] = rank;
    }
    const Number lightest = weights[order[0]];
    for (const Number divisor : {lightest, Number{1000}, Number{10}, Number{2}}) {
        for (Number& weight : lists.emplace_back(weights)) weight = (weight + divisor - 1) / divisor;
    }
    for (const Number step : {lightest - 1, std::min<Number>(lightest - 1, 1)}) {
        for (Number& weight : lists.emplace_back(weights)) weight -= step;
    }
    return lists;
}

/// The weights after the `arity` lightest have been merged, if there are more than that and the sum is a
/// valid weight.
inline std::optional<Numbers> after_one_merge(Numbers weights, size_t arity) {
    if (weights.size() <= arity) return std::nullopt;
    const Indexes order = ascending(weights);
    for (size_t rank = 1; rank < arity; ++rank) weights[order[0]] += std::exchange(weights[order[rank]], 0);
    if (weights[order[0]] > 1'000'000'000) return std::nullopt;
    std::erase(weights, 0);
    return weights;
}

/// Offers `input` with simpler weights, and its other parameters as they are.
inline void offer_simpler_weights(Offers& offers, Json input, size_t arity = 2) {
    const Numbers weights = numbers_at(input, "weights");
    std::vector<Numbers> lists = lighter_weights(weights);
    if (const auto merged = after_one_merge(weights, arity)) lists.insert(lists.begin(), *merged);
    for (const Numbers& list : lists) {
        if (offers.full()) return;
        input["weights"] = list;
        offers.add(input);
    }
}

inline std::vector<Json> shrink_weights(const Json& input) {
    Offers offers(input);
    offer_simpler_weights(offers, input);
    return offers.take();
}

/// Changes the counts of a text's symbols together, keeping the first occurrences of each.
inline std::vector<Json> shrink_text(const Json& input) {
    const std::string& text = string_at(input, "text");
    const Tally tally = tally_of(text);
    Offers offers(input);
    const auto offer = [&](Numbers counts) {
        if (offers.full() || sum(counts) == 0) return;
        std::string kept;
        for (const char symbol : text) {
            if (counts[tally.symbols.find(symbol)]-- > 0) kept += symbol;
        }
        offers.add(object("text", kept));
    };
    if (text.empty()) return {};
    offer(Numbers(tally.counts.size(), 1));
    for (const Numbers& counts : lighter_weights(tally.counts)) offer(counts);
    for (size_t index = 0; index < tally.counts.size(); ++index) {
        Numbers counts = tally.counts;
        counts[index] = 0;
        offer(counts);
    }
    return offers.take();
}

/// Takes the edge that ends `path` out of the tree: each word that starts with `path` loses that bit.
inline Words contracted(Words words, const std::string& path) {
    for (std::string& word : words) {
        if (word.starts_with(path)) word.erase(path.size() - 1, 1);
    }
    return words;
}

/// The path to the other child of the same parent.
inline std::string sibling_of(std::string path) {
    path.back() = path.back() == '0' ? '1' : '0';
    return path;
}

inline bool any_starts_with(const Words& words, const std::string& path) {
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return word.starts_with(path); });
}

inline bool has_empty(const Words& words) {
    return std::find(words.begin(), words.end(), "") != words.end();
}

}  // namespace huffman
