// verdict: WA
// hint: Sums of weights overflow 32 bits. Use 64-bit integers everywhere a weight is held, in packages too.
#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

struct Item {
    long long price;
    int symbol;  // or `package`
    bool operator<(const Item& other) const { return price < other.price; }
};

constexpr int package = -1;

std::vector<long long> length_limited_code(const std::vector<long long>& weights, long long limit) {
    const int n = weights.size();
    if (n == 1) return {1};

    std::vector<Item> coins;
    for (int symbol = 0; symbol < n; ++symbol) coins.push_back({weights[symbol], symbol});
    std::stable_sort(coins.begin(), coins.end());

    // offers[depth] is everything for sale at that depth, cheapest first.
    std::vector<std::vector<Item>> offers(limit + 2);
    for (int depth = limit; depth >= 1; --depth) {
        const std::vector<Item>& below = offers[depth + 1];
        std::vector<Item> packages;
        for (std::size_t i = 0; i + 1 < below.size(); i += 2) {
            packages.push_back({static_cast<int>(below[i].price + below[i + 1].price), package});
        }
        std::stable_sort(packages.begin(), packages.end());
        std::merge(coins.begin(), coins.end(), packages.begin(), packages.end(),
                   std::back_inserter(offers[depth]));
    }

    // Buy the cheapest 2n - 2 items at the top. Each package bought stands for two items one level down.
    std::vector<long long> lengths(n);
    int wanted = 2 * n - 2;
    for (int depth = 1; depth <= limit; ++depth) {
        int packages = 0;
        for (int i = 0; i < wanted; ++i) {
            const int symbol = offers[depth][i].symbol;
            if (symbol == package) {
                ++packages;
            } else {
                ++lengths[symbol];
            }
        }
        wanted = 2 * packages;
    }
    return lengths;
}
