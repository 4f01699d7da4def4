// The table holds each codeword once, so a symbol that occurs c times pays for its codeword c + 1 times.
// The best code is therefore Huffman's code for the weights c + 1.
#include <functional>
#include <map>
#include <queue>
#include <string>
#include <vector>

struct Sizes {
    long long plain;
    long long fixed;
    long long huffman;
};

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

Sizes message_size(const std::string& text) {
    std::map<char, long long> counts;
    for (char symbol : text) ++counts[symbol];
    std::vector<long long> weights;
    for (auto [symbol, count] : counts) weights.push_back(count + 1);

    const long long length = text.size(), symbols = counts.size();
    int width = 1;
    while ((1 << width) < symbols) ++width;

    return {.plain = 8 * length,
            .fixed = width * length + (8 + width) * symbols,
            .huffman = least_cost(weights) + 8 * symbols};
}
