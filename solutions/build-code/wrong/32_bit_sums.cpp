// verdict: WA
// hint: Sums of weights overflow 32 bits. Use 64-bit integers everywhere a weight is held, in the heap too.
#include <functional>
#include <queue>
#include <string>
#include <utility>
#include <vector>

std::vector<std::string> build_code(const std::vector<long long>& weights) {
    const int n = weights.size();
    if (n == 1) return {"0"};  // no merge, but still one bit

    using Entry = std::pair<int, int>;  // weight, node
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
        heap.emplace(static_cast<int>(0LL + left_weight + right_weight), node);
    }

    // A node is newer than its children, so counting down reaches every parent first.
    std::vector<std::string> codewords(root + 1);
    for (int node = root; node >= n; --node) {
        codewords[children[node].first] = codewords[node] + '0';
        codewords[children[node].second] = codewords[node] + '1';
    }
    codewords.resize(n);
    return codewords;
}
