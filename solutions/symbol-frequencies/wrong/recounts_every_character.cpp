// verdict: TLE
// hint: Counting the whole text again for each of its characters takes quadratic time. Count every symbol
// hint: in one pass.
#include <algorithm>
#include <map>
#include <string>

std::map<char, double> symbol_frequencies(const std::string& text) {
    std::map<char, double> shares;
    for (char symbol : text)
        shares[symbol] = 100.0 * std::count(text.begin(), text.end(), symbol) / text.size();
    return shares;
}
