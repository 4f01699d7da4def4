// verdict: TLE
// hint: Sorting or scanning all the nodes for every merge takes quadratic time. Keep them in a heap, or in
// hint: two queues.
#include <algorithm>
#include <utility>
#include <vector>

struct Merge {
    long long left;
    long long right;
};

std::vector<Merge> build_tree(const std::vector<long long>& weights) {
    using Entry = std::pair<long long, int>;  // weight, node
    std::vector<Entry> nodes;
    const int n = weights.size();
    for (int leaf = 0; leaf < n; ++leaf) nodes.emplace_back(weights[leaf], leaf);

    std::vector<Merge> merges;
    for (int node = n; nodes.size() > 1; ++node) {
        std::swap(*std::min_element(nodes.begin(), nodes.end()), nodes.back());
        const auto [left_weight, left] = nodes.back();
        nodes.pop_back();
        std::swap(*std::min_element(nodes.begin(), nodes.end()), nodes.back());
        const auto [right_weight, right] = nodes.back();
        nodes.pop_back();
        merges.push_back({left, right});
        nodes.emplace_back(left_weight + right_weight, node);
    }
    return merges;
}
