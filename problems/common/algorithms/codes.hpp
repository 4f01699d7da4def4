#pragma once

// Huffman's algorithm, and facts about prefix codes. The references use a heap; this uses two queues, so that
// one mistake cannot hide in both.

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <judge/jury.hpp>

namespace huffman {

using judge::Fault;
using judge::Finding;
using judge::Json;
using judge::Jury;
using judge::object;
using judge::Page;
using judge::Random;
using std::size_t;

using Number = std::int64_t;
using Numbers = std::vector<Number>;
using Words = std::vector<std::string>;
using Indexes = std::vector<size_t>;

inline Number sum(const Numbers& numbers) {
    return std::accumulate(numbers.begin(), numbers.end(), Number{0});
}

inline Number largest(const Numbers& numbers) {
    return numbers.empty() ? 0 : *std::max_element(numbers.begin(), numbers.end());
}

/// The indexes by ascending value, and among equal values by index.
inline Indexes ascending(const Numbers& numbers) {
    std::vector<std::pair<Number, size_t>> pairs;
    for (const Number number : numbers) pairs.emplace_back(number, pairs.size());
    std::sort(pairs.begin(), pairs.end());
    Indexes order;
    for (const auto& pair : pairs) order.push_back(pair.second);
    return order;
}

/// The indexes in dictionary order, and among equal words by index.
inline Indexes alphabetical(const Words& words) {
    Indexes order(words.size());
    std::iota(order.begin(), order.end(), size_t{0});
    std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) { return words[a] < words[b]; });
    return order;
}

/// A run of Huffman's algorithm. The leaves come first, and merge i makes node `leaves + i`.
struct Merges {
    size_t leaves = 0;
    size_t arity = 2;
    Numbers weights;   ///< Of every node.
    Indexes children;  ///< `arity` for each merge, lightest first.

    size_t count() const { return weights.size() - leaves; }
    size_t child(size_t merge, size_t digit) const { return children[merge * arity + digit]; }
};

/// On a tie a leaf goes first, which gives the shallowest tree, unless there is a `coin` to toss. Above an
/// arity of 2, the caller pads the weights so that every merge is full.
inline Merges merge_all(const Numbers& weights, size_t arity = 2, Random* coin = nullptr) {
    Merges merges{weights.size(), arity, weights, {}};
    Numbers& nodes = merges.weights;
    const Indexes leaves = ascending(weights);
    size_t leaf = 0;
    size_t inner = leaves.size();
    const auto leaf_is_next = [&] {
        if (leaf == leaves.size() || inner == nodes.size()) return leaf < leaves.size();
        if (nodes[leaves[leaf]] != nodes[inner]) return nodes[leaves[leaf]] < nodes[inner];
        return coin == nullptr || coin->one_in(2);
    };
    for (size_t roots = leaves.size(); roots >= arity; roots -= arity - 1) {
        Number total = 0;
        for (size_t digit = 0; digit < arity; ++digit) {
            merges.children.push_back(leaf_is_next() ? leaves[leaf++] : inner++);
            total += nodes[merges.children.back()];
        }
        nodes.push_back(total);
    }
    return merges;
}

/// Each leaf's depth. A lone leaf still takes one digit.
inline Numbers lengths_of(const Merges& merges) {
    Numbers depths(merges.weights.size(), merges.leaves == 1 ? 1 : 0);
    for (size_t slot = merges.children.size(); slot-- > 0;) {
        depths[merges.children[slot]] = depths[merges.leaves + slot / merges.arity] + 1;
    }
    depths.resize(merges.leaves);
    return depths;
}

inline Numbers lengths_of(const Words& words) {
    Numbers lengths;
    for (const std::string& word : words) lengths.push_back(static_cast<Number>(word.size()));
    return lengths;
}

inline Words codewords_of(const Merges& merges) {
    Words paths(merges.weights.size(), merges.leaves == 1 ? "0" : "");
    for (size_t slot = merges.children.size(); slot-- > 0;) {
        const auto digit = static_cast<char>('0' + slot % merges.arity);
        paths[merges.children[slot]] = paths[merges.leaves + slot / merges.arity] + digit;
    }
    paths.resize(merges.leaves);
    return paths;
}

inline Number cost_of(const Numbers& weights, const Numbers& lengths) {
    return std::inner_product(weights.begin(), weights.end(), lengths.begin(), Number{0});
}

inline Numbers optimal_lengths(const Numbers& weights) {
    return lengths_of(merge_all(weights));
}

inline Number least_cost(const Numbers& weights) {
    return cost_of(weights, optimal_lengths(weights));
}

/// The fewest bits, but at least one, that tell `count` things apart.
inline Number bits_for(size_t count) {
    Number bits = 1;
    while (size_t{1} << bits < count) ++bits;
    return bits;
}

struct Conflict {
    size_t prefix;
    size_t word;
};

/// Two words of which one starts the other. In dictionary order, some such pair are neighbours.
inline std::optional<Conflict> find_conflict(const Words& words) {
    const Indexes order = alphabetical(words);
    for (size_t rank = 1; rank < order.size(); ++rank) {
        if (words[order[rank]].starts_with(words[order[rank - 1]]))
            return Conflict{order[rank - 1], order[rank]};
    }
    return std::nullopt;
}

/// Codewords for `lengths`, counted up in order of length and then index. From the first length that finds no
/// room, they are empty.
inline Words canonical_codewords(const Numbers& lengths) {
    Words words(lengths.size());
    std::string next;
    for (const size_t index : ascending(lengths)) {
        next.resize(static_cast<size_t>(lengths[index]), '0');
        words[index] = next;
        const size_t carry = next.rfind('0');
        if (carry == std::string::npos) break;
        next.resize(carry);
        next += '1';
    }
    return words;
}

/// The symbols of a text in ascending order, and how often each occurs.
struct Tally {
    std::string symbols;
    Numbers counts;
};

inline Tally tally_of(const std::string& text) {
    Numbers counts(256);
    for (const unsigned char symbol : text) ++counts[symbol];
    Tally tally;
    for (size_t symbol = 0; symbol < counts.size(); ++symbol) {
        if (counts[symbol] == 0) continue;
        tally.symbols += static_cast<char>(symbol);
        tally.counts.push_back(counts[symbol]);
    }
    return tally;
}

/// A `map<char,string>`, as two lists in step.
struct CodeTable {
    std::string symbols;
    Words words;
};

inline CodeTable code_table(const Json& codes) {
    CodeTable table;
    for (const auto& [symbol, word] : codes.get_ref<const Json::object_t&>()) {
        table.symbols += symbol[0];
        table.words.push_back(word.get<std::string>());
    }
    return table;
}

inline Json json_of(const CodeTable& table) {
    Json codes = Json::object();
    for (size_t index = 0; index < table.words.size(); ++index) {
        codes[std::string(1, table.symbols[index])] = table.words[index];
    }
    return codes;
}

inline const std::string& string_at(const Json& record, const char* field) {
    return record.at(field).get_ref<const std::string&>();
}

inline Numbers numbers_at(const Json& record, const char* field) {
    return record.at(field).get<Numbers>();
}

inline Words words_at(const Json& record, const char* field) {
    return record.at(field).get<Words>();
}

}  // namespace huffman
