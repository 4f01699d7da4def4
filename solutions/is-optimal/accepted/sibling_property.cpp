// Program style, and it works out no cost. Nodes of one level can change places for free, so pair each level
// off in order of weight, from the bottom up. The code is optimal if that is a run of Huffman's algorithm:
// no node is left over, and none is lighter than a node of the level below.
#include <algorithm>
#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

bool has_huffman_lengths(const std::vector<long long>& weights, const std::vector<std::string>& codewords) {
    if (weights.size() == 1) return codewords[0].size() == 1;

    constexpr int longest = 80;
    std::vector<std::vector<long long>> levels(longest + 1);
    for (std::size_t i = 0; i < weights.size(); ++i) levels[codewords[i].size()].push_back(weights[i]);

    long long heaviest_below = 0;
    for (int depth = longest; depth >= 1; --depth) {
        std::vector<long long>& level = levels[depth];
        if (level.empty()) continue;
        std::sort(level.begin(), level.end());
        if (level.size() % 2 != 0 || level.front() < heaviest_below) return false;
        heaviest_below = level.back();
        for (std::size_t i = 0; i < level.size(); i += 2)
            levels[depth - 1].push_back(level[i] + level[i + 1]);
    }
    return levels[0].size() == 1;
}

int main() {
    std::ios::sync_with_stdio(false);
    int n = 0;
    std::cin >> n;
    std::vector<long long> weights(n);
    for (long long& weight : weights) std::cin >> weight;
    std::cin >> n;
    std::vector<std::string> codewords(n);
    for (std::string& codeword : codewords) std::cin >> codeword;

    bool is_optimal = has_huffman_lengths(weights, codewords);
    std::sort(codewords.begin(), codewords.end());
    for (int i = 1; i < n; ++i) is_optimal &= !codewords[i].starts_with(codewords[i - 1]);
    std::cout << (is_optimal ? "true\n" : "false\n");
}
