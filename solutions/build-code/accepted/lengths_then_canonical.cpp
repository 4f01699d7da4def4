// Program style. Two queues find each leaf's depth, with merged nodes winning ties; the codewords are then
// handed out by counting, shortest first, and need not follow the tree.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

// `weights` is ascending, so the lengths come out descending.
std::vector<int> huffman_lengths(std::vector<long long> weights) {
    const int n = weights.size(), root = 2 * n - 2;
    if (n == 1) return {1};

    weights.resize(root + 1);
    std::vector<int> parent(root), depth(root + 1);
    int leaf = 0, inner = n;
    for (int node = n; node <= root; ++node) {
        for (int side = 0; side < 2; ++side) {
            const bool takes_leaf = leaf < n && (inner == node || weights[leaf] < weights[inner]);
            const int child = takes_leaf ? leaf++ : inner++;
            weights[node] += weights[child];
            parent[child] = node;
        }
    }
    for (int node = root - 1; node >= 0; --node) depth[node] = depth[parent[node]] + 1;
    depth.resize(n);
    return depth;
}

int main() {
    std::ios::sync_with_stdio(false);
    int n = 0;
    std::cin >> n;
    std::vector<long long> weights(n);
    for (long long& weight : weights) std::cin >> weight;

    std::vector<int> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) { return weights[a] < weights[b]; });
    std::sort(weights.begin(), weights.end());
    const std::vector<int> lengths = huffman_lengths(weights);

    std::vector<std::string> codewords(n);
    std::string next;
    for (int rank = n - 1; rank >= 0; --rank) {
        if (!next.empty()) {
            next.erase(next.rfind('0'));
            next += '1';
        }
        next.resize(lengths[rank], '0');
        codewords[order[rank]] = next;
    }

    std::cout << n << '\n';
    for (const std::string& codeword : codewords) std::cout << codeword << '\n';
}
