// verdict: WA
// hint: With many short lengths and a long one, the room that they ask for adds up to more than 64 bits
// hint: hold. Stop as soon as it is too much.
#include <algorithm>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

std::optional<std::vector<std::string>> canonical_code(const std::vector<long long>& lengths) {
    unsigned long long room = 0;
    for (long long wanted : lengths) room += 1ULL << (50 - wanted);
    if (room > 1ULL << 50) return std::nullopt;

    std::vector<int> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return lengths[a] < lengths[b]; });

    std::vector<std::string> codewords(lengths.size());
    long long next = 0;  // the first free codeword of this length, as a number
    int length = 0;
    for (int symbol : order) {
        next <<= lengths[symbol] - length;
        length = lengths[symbol];
        for (int bit = length - 1; bit >= 0; --bit) codewords[symbol] += (next >> bit) & 1 ? '1' : '0';
        ++next;
    }
    return codewords;
}
