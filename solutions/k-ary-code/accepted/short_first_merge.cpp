// Program style, with two queues and no padding: the first merge takes just enough nodes to leave every
// later one full. Leaves win ties, which keeps the tree low.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    int n = 0, k = 0;
    std::cin >> n;
    std::vector<long long> weights(n);
    for (long long& weight : weights) std::cin >> weight;
    std::cin >> k;
    std::sort(weights.begin(), weights.end());

    std::vector<int> heights(n);
    long long cost = 0;
    int leaf = 0, inner = n;
    int children = n == 1 ? 1 : 2 + (n - 2) % (k - 1);
    do {
        long long merged = 0;
        int height = 0;
        for (; children > 0; --children) {
            const bool takes_leaf =
                leaf < n && (inner == std::ssize(weights) || weights[leaf] <= weights[inner]);
            const int child = takes_leaf ? leaf++ : inner++;
            merged += weights[child];
            height = std::max(height, heights[child] + 1);
        }
        cost += merged;
        weights.push_back(merged);
        heights.push_back(height);
        children = k;
    } while (leaf < n || inner + 1 < std::ssize(weights));
    std::cout << cost << '\n' << heights.back() << '\n';
}
