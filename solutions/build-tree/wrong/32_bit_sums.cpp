// verdict: WA
// hint: Sums of weights overflow 32 bits. Use 64-bit integers everywhere a weight is held, in the heap too.
#include <functional>
#include <queue>
#include <utility>
#include <vector>

struct Merge {
    long long left;
    long long right;
};

std::vector<Merge> build_tree(const std::vector<long long>& weights) {
    using Entry = std::pair<int, int>;  // weight, node
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap;
    const int n = weights.size();
    for (int leaf = 0; leaf < n; ++leaf) heap.emplace(weights[leaf], leaf);

    std::vector<Merge> merges;
    for (int node = n; heap.size() > 1; ++node) {
        const auto [left_weight, left] = heap.top();
        heap.pop();
        const auto [right_weight, right] = heap.top();
        heap.pop();
        merges.push_back({left, right});
        heap.emplace(static_cast<int>(0LL + left_weight + right_weight), node);
    }
    return merges;
}
