// Program style, by dynamic programming from the deepest level up. If i inner nodes have depth d or more,
// and j of them have more, then 2i - j leaves are deeper than d. Those are the lightest symbols, and each
// pays a bit for that level. The best j grows with i, which lets divide and conquer find it.
#include <algorithm>
#include <iostream>
#include <limits>
#include <numeric>
#include <vector>

struct Level {
    std::vector<long long> cost;  // by i
    std::vector<int> best;        // the j that gives it
};

// Fills in i from `first` to `last`, knowing that their best j lies between `low` and `high`.
void fill(Level& level, const Level& below, const std::vector<long long>& lightest, int first, int last,
          int low, int high) {
    if (first > last) return;
    const int n = lightest.size() - 1, i = (first + last) / 2;
    level.cost[i] = std::numeric_limits<long long>::max();
    for (int j = std::max(low, 2 * i - n); j <= std::min(high, i); ++j) {
        const long long cost = below.cost[j] + lightest[2 * i - j];
        if (cost < level.cost[i]) {
            level.cost[i] = cost;
            level.best[i] = j;
        }
    }
    fill(level, below, lightest, first, i - 1, low, level.best[i]);
    fill(level, below, lightest, i + 1, last, level.best[i], high);
}

int main() {
    int n = 0, limit = 0;
    std::cin >> n;
    std::vector<long long> weights(n);
    for (long long& weight : weights) std::cin >> weight;
    std::cin >> limit;

    std::vector<int> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) { return weights[a] < weights[b]; });
    std::vector<long long> lightest = {0};  // the weight of the lightest so many
    for (int symbol : order) lightest.push_back(lightest.back() + weights[symbol]);

    std::vector<Level> levels(limit + 1, {std::vector<long long>(n), std::vector<int>(n)});
    for (int height = 1, most = 0; height <= limit; ++height) {
        const int most_below = most;
        most = (n + most_below) / 2;
        fill(levels[height], levels[height - 1], lightest, 0, most, 0, most_below);
    }

    std::vector<int> lengths(n, n == 1 ? 1 : 0);
    for (int height = limit, i = n - 1; height >= 1; --height) {
        const int j = levels[height].best[i];
        for (int rank = 0; rank < 2 * i - j; ++rank) ++lengths[order[rank]];
        i = j;
    }

    std::cout << n << '\n';
    for (int length : lengths) std::cout << length << ' ';
    std::cout << '\n';
}
