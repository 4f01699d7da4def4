// verdict: WA
// hint: Very uneven weights give codewords of more than 32 bits. Keep them as strings, or in 64-bit
// hint: integers.
#include <cstdint>
#include <functional>
#include <queue>
#include <string>
#include <utility>
#include <vector>

std::vector<std::string> build_code(const std::vector<long long>& weights) {
    const int n = weights.size();
    if (n == 1) return {"0"};  // no merge, but still one bit

    using Entry = std::pair<long long, int>;  // weight, node
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap;
    for (int leaf = 0; leaf < n; ++leaf) heap.emplace(weights[leaf], leaf);

    const int root = 2 * n - 2;
    std::vector<std::pair<int, int>> children(root + 1);
    for (int node = n; node <= root; ++node) {
        const auto [left_weight, left] = heap.top();
        heap.pop();
        const auto [right_weight, right] = heap.top();
        heap.pop();
        children[node] = {left, right};
        heap.emplace(left_weight + right_weight, node);
    }

    std::vector<std::uint32_t> numbers(root + 1);
    std::vector<int> lengths(root + 1);
    for (int node = root; node >= n; --node) {
        const auto [left, right] = children[node];
        numbers[left] = 2 * numbers[node];
        numbers[right] = 2 * numbers[node] + 1;
        lengths[left] = lengths[right] = lengths[node] + 1;
    }

    std::vector<std::string> codewords(n);
    for (int leaf = 0; leaf < n; ++leaf) {
        codewords[leaf].resize(lengths[leaf]);
        for (int bit = lengths[leaf] - 1; bit >= 0; --bit, numbers[leaf] /= 2) {
            codewords[leaf][bit] = numbers[leaf] % 2 == 0 ? '0' : '1';
        }
    }
    return codewords;
}
