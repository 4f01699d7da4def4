// verdict: WA
// hint: Sums of weights overflow 32 bits. Use 64-bit integers everywhere a weight is held, in the heap too.
#include <algorithm>
#include <cstddef>
#include <functional>
#include <queue>
#include <string>
#include <vector>

// In dictionary order, a word that is a prefix of any other is a prefix of the very next one.
bool is_prefix_free(std::vector<std::string> codewords) {
    std::sort(codewords.begin(), codewords.end());
    for (std::size_t i = 1; i < codewords.size(); ++i) {
        if (codewords[i].starts_with(codewords[i - 1])) return false;
    }
    return true;
}

// The least sum of weight x codeword length.
long long least_cost(const std::vector<long long>& weights) {
    if (weights.size() == 1) return weights[0];  // no merge, but still one bit

    std::priority_queue<int, std::vector<int>, std::greater<>> heap(weights.begin(), weights.end());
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
