// verdict: WA
// hint: Symbols of equal length take their codewords in order of index. Use a stable sort, or sort by
// hint: length and then index.
#include <algorithm>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

std::optional<std::vector<std::string>> canonical_code(const std::vector<long long>& lengths) {
    std::vector<int> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) { return lengths[a] < lengths[b]; });

    std::vector<std::string> codewords(lengths.size());
    long long next = 0;  // the first free codeword of this length, as a number
    int length = 0;
    for (int symbol : order) {
        next <<= lengths[symbol] - length;
        length = lengths[symbol];
        if (next >= (1LL << length)) return std::nullopt;  // every codeword is taken
        for (int bit = length - 1; bit >= 0; --bit) codewords[symbol] += (next >> bit) & 1 ? '1' : '0';
        ++next;
    }
    return codewords;
}
