// In dictionary order, a word that is a prefix of any other is a prefix of the very next one.
#include <algorithm>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

struct Conflict {
    long long prefix;
    long long word;
};

std::optional<Conflict> prefix_conflict(const std::vector<std::string>& codewords) {
    const int n = codewords.size();
    std::vector<int> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return codewords[a] < codewords[b]; });

    for (int i = 1; i < n; ++i) {
        const int prefix = order[i - 1], word = order[i];
        if (codewords[word].starts_with(codewords[prefix])) return Conflict{prefix, word};
    }
    return std::nullopt;
}
