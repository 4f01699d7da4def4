#pragma once

// The cheapest code of limited depth, by dynamic programming over the tree's levels. The reference uses
// package-merge.
//
// Build the tree from the bottom. If `below` inner nodes lie under some level, and `inner` with that level,
// then 2 * inner - below leaves lie under it. They are the lightest, and each pays one bit for the level.
// These costs are convex, so the best `below` never falls as `inner` rises, and a level takes O(n log n) by
// halving.

#include "common/algorithms/codes.hpp"

namespace huffman {

class LimitedCode {
public:
    /// Needs at least one weight, and no more than 2^limit.
    LimitedCode(const Numbers& weights, Number limit) : order_(ascending(weights)) {
        for (const size_t index : order_) lightest_.push_back(lightest_.back() + weights[index]);
        for (Number level = 0; level < limit; ++level) add_level();
    }

    Numbers lengths() const {
        Numbers result(order_.size(), order_.size() == 1 ? 1 : 0);
        size_t inner = order_.size() - 1;
        for (size_t level = choices_.size(); level-- > 0;) {
            const size_t below = choices_[level].at(inner);
            for (size_t rank = 0; rank < 2 * inner - below; ++rank) ++result[order_[rank]];
            inner = below;
        }
        return result;
    }

private:
    void add_level() {
        const Numbers previous = costs_;
        const size_t most = (order_.size() + previous.size() - 1) / 2;
        costs_.assign(most + 1, 0);
        choices_.emplace_back(most + 1, 0);
        choose(previous, 1, most, 0, previous.size() - 1);
    }

    /// Settles `inner` from `first` to `last`, given that their best `below` lie from `low` to `high`.
    void choose(const Numbers& previous, size_t first, size_t last, size_t low, size_t high) {
        if (first > last) return;
        const size_t inner = (first + last) / 2;
        const auto cost = [&](size_t below) { return previous[below] + lightest_[2 * inner - below]; };
        size_t best = std::max(low, 2 * inner - std::min(2 * inner, order_.size()));
        for (size_t below = best + 1; below <= high && below < inner; ++below) {
            if (cost(below) < cost(best)) best = below;
        }
        costs_[inner] = cost(best);
        choices_.back()[inner] = best;
        choose(previous, first, inner - 1, low, best);
        choose(previous, inner + 1, last, best, high);
    }

    Indexes order_;
    Numbers lightest_ = {0};        ///< The sum of the i lightest weights.
    Numbers costs_ = {0};           ///< For the levels so far, by the number of inner nodes.
    std::vector<Indexes> choices_;  ///< The best `below`, by level and `inner`.
};

}  // namespace huffman
