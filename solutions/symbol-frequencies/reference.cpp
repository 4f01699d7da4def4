// Count each symbol, then turn the counts into percentages.
#include <map>
#include <string>

std::map<char, double> symbol_frequencies(const std::string& text) {
    std::map<char, long long> counts;
    for (char symbol : text) ++counts[symbol];

    std::map<char, double> shares;
    for (auto [symbol, count] : counts) shares[symbol] = 100.0 * count / text.size();
    return shares;
}
