// verdict: WA
// hint: Sums of weights overflow 32 bits. Use 64-bit integers everywhere a weight is held, in the heap too.
#include <algorithm>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

struct Best {
    long long cost;
    long long longest;
};

Best k_ary_code(const std::vector<long long>& weights, long long k) {
    if (weights.size() == 1) return {weights[0], 1};  // no merge, but still one digit

    using Subtree = std::pair<int, int>;  // weight, height
    std::priority_queue<Subtree, std::vector<Subtree>, std::greater<>> heap;
    for (long long weight : weights) heap.emplace(weight, 0);
    while ((heap.size() - 1) % (k - 1) != 0) heap.emplace(0, 0);

    long long cost = 0;
    while (heap.size() > 1) {
        long long merged = 0;
        int height = 0;
        for (int child = 0; child < k; ++child) {
            merged += heap.top().first;
            height = std::max(height, heap.top().second + 1);
            heap.pop();
        }
        cost += merged;
        heap.emplace(merged, height);
    }
    return {cost, heap.top().second};
}
