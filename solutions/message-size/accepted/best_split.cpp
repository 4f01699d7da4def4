// Program style, with no merging. Some best tree has its leaves in order of weight, so try every way to
// split each run of the sorted weights in two.
#include <algorithm>
#include <bit>
#include <iostream>
#include <limits>
#include <numeric>
#include <string>
#include <vector>

int main() {
    std::string text;
    std::getline(std::cin, text);
    std::vector<long long> counts(128), weights;
    for (char symbol : text) ++counts[symbol];
    for (long long count : counts) {
        if (count > 0) weights.push_back(count + 1);  // once more, in the table
    }
    std::sort(weights.begin(), weights.end());

    const int n = weights.size();
    std::vector cost(n + 1, std::vector<long long>(n + 1));  // of the best tree over [first, end)
    for (int first = n - 2; first >= 0; --first) {
        for (int end = first + 2; end <= n; ++end) {
            long long best = std::numeric_limits<long long>::max();
            for (int cut = first + 1; cut < end; ++cut)
                best = std::min(best, cost[first][cut] + cost[cut][end]);
            cost[first][end] = std::accumulate(weights.begin() + first, weights.begin() + end, best);
        }
    }

    const int width = std::max<int>(1, std::bit_width(weights.size() - 1));
    std::cout << 8 * text.size() << '\n';
    std::cout << width * (text.size() + n) + 8 * n << '\n';
    std::cout << (n == 1 ? weights[0] : cost[0][n]) + 8 * n << '\n';
}
