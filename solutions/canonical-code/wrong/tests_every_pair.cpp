// verdict: TLE
// hint: Testing each codeword against all the earlier ones takes quadratic time. Counting upwards cannot
// hint: make a conflict until the number outgrows its length.
#include <algorithm>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

std::optional<std::vector<std::string>> canonical_code(const std::vector<long long>& lengths) {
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
        for (int earlier : order) {
            if (earlier == symbol) break;
            if (codewords[symbol].starts_with(codewords[earlier])) return std::nullopt;
        }
        ++next;
    }
    return codewords;
}
