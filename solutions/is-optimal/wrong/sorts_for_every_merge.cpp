// verdict: TLE
// hint: Sorting or scanning all the nodes for every merge takes quadratic time. Keep them in a heap, or in
// hint: two queues.
#include <algorithm>
#include <cstddef>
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

    std::vector<long long> nodes = weights;
    long long cost = 0;
    while (nodes.size() > 1) {
        std::sort(nodes.rbegin(), nodes.rend());
        long long merged = nodes.back();
        nodes.pop_back();
        merged += nodes.back();
        nodes.pop_back();
        cost += merged;
        nodes.push_back(merged);
    }
    return cost;
}

bool is_optimal(const std::vector<long long>& weights, const std::vector<std::string>& codewords) {
    long long cost = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) cost += weights[i] * std::ssize(codewords[i]);
    return is_prefix_free(codewords) && cost == least_cost(weights);
}
