// verdict: WA
// hint: A codeword can have 50 bits. Hold it in a 64-bit integer, and shift a 64-bit 1.
#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

std::optional<std::vector<std::string>> canonical_code(const std::vector<long long>& lengths) {
    std::vector<int> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return lengths[a] < lengths[b]; });

    std::vector<std::string> codewords(lengths.size());
    std::uint64_t next = 0;  // the first free codeword of this length, as a number
    int length = 0;
    for (int symbol : order) {
        next = static_cast<std::uint32_t>(next << (lengths[symbol] - length));
        length = lengths[symbol];
        if (next >= (1ULL << length)) return std::nullopt;  // every codeword is taken
        for (int bit = length - 1; bit >= 0; --bit) codewords[symbol] += (next >> bit) & 1 ? '1' : '0';
        ++next;
    }
    return codewords;
}
