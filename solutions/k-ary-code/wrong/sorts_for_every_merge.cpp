// verdict: TLE
// hint: Sorting or scanning all the nodes for every merge takes quadratic time. Keep them in a heap, or in
// hint: two queues.
#include <algorithm>
#include <utility>
#include <vector>

struct Best {
    long long cost;
    long long longest;
};

Best k_ary_code(const std::vector<long long>& weights, long long k) {
    if (weights.size() == 1) return {weights[0], 1};  // no merge, but still one digit

    using Subtree = std::pair<long long, int>;  // weight, height
    std::vector<Subtree> nodes;
    for (long long weight : weights) nodes.emplace_back(weight, 0);
    while ((nodes.size() - 1) % (k - 1) != 0) nodes.emplace_back(0, 0);

    long long cost = 0;
    while (nodes.size() > 1) {
        std::sort(nodes.rbegin(), nodes.rend());
        long long merged = 0;
        int height = 0;
        for (int child = 0; child < k; ++child) {
            merged += nodes.back().first;
            height = std::max(height, nodes.back().second + 1);
            nodes.pop_back();
        }
        cost += merged;
        nodes.emplace_back(merged, height);
    }
    return {cost, nodes.back().second};
}
