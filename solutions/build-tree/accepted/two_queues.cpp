// Program style, with no heap. New nodes come out in order of weight, so the lightest node is at the front
// of the sorted leaves or of the new nodes.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    int n = 0;
    std::cin >> n;
    std::vector<long long> weights(n);
    for (long long& weight : weights) std::cin >> weight;

    std::vector<int> leaves(n);
    std::iota(leaves.begin(), leaves.end(), 0);
    std::sort(leaves.begin(), leaves.end(), [&](int a, int b) { return weights[a] < weights[b]; });

    int next_leaf = 0, next_inner = n;
    const auto take_lightest = [&] {
        if (next_leaf == n) return next_inner++;
        if (next_inner == std::ssize(weights)) return leaves[next_leaf++];
        return weights[leaves[next_leaf]] <= weights[next_inner] ? leaves[next_leaf++] : next_inner++;
    };

    std::cout << n - 1 << '\n';
    for (int merge = 1; merge < n; ++merge) {
        const int left = take_lightest(), right = take_lightest();
        weights.push_back(weights[left] + weights[right]);
        std::cout << left << ' ' << right << '\n';
    }
}
