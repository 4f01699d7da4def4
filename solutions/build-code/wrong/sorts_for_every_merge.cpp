// verdict: TLE
// hint: Sorting or scanning all the nodes for every merge takes quadratic time. Keep them in a heap, or in
// hint: two queues.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

std::vector<std::string> build_code(const std::vector<long long>& weights) {
    const int n = weights.size();
    if (n == 1) return {"0"};  // no merge, but still one bit

    using Entry = std::pair<long long, int>;  // weight, node
    std::vector<Entry> nodes;
    for (int leaf = 0; leaf < n; ++leaf) nodes.emplace_back(weights[leaf], leaf);

    const int root = 2 * n - 2;
    std::vector<std::pair<int, int>> children(root + 1);
    for (int node = n; node <= root; ++node) {
        std::sort(nodes.rbegin(), nodes.rend());
        const auto [left_weight, left] = nodes.back();
        nodes.pop_back();
        const auto [right_weight, right] = nodes.back();
        nodes.pop_back();
        children[node] = {left, right};
        nodes.emplace_back(left_weight + right_weight, node);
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
