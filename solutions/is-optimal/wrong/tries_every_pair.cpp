// verdict: TLE
// hint: Testing every pair of words takes quadratic time. Sort the words and test neighbours, or put them
// hint: in a trie.
#include <cstddef>
#include <functional>
#include <queue>
#include <string>
#include <vector>

bool is_prefix_free(const std::vector<std::string>& codewords) {
    for (const std::string& prefix : codewords) {
        for (const std::string& word : codewords) {
            if (&prefix != &word && word.starts_with(prefix)) return false;
        }
    }
    return true;
}

// The least sum of weight x codeword length.
long long least_cost(const std::vector<long long>& weights) {
    if (weights.size() == 1) return weights[0];  // no merge, but still one bit

    std::priority_queue heap(weights.begin(), weights.end(), std::greater<>());
    long long cost = 0;
    while (heap.size() > 1) {
        long long merged = heap.top();
        heap.pop();
        merged += heap.top();
        heap.pop();
        cost += merged;
        heap.push(merged);
    }
    return cost;
}

bool is_optimal(const std::vector<long long>& weights, const std::vector<std::string>& codewords) {
    long long cost = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) cost += weights[i] * std::ssize(codewords[i]);
    return is_prefix_free(codewords) && cost == least_cost(weights);
}
