// verdict: TLE
// hint: Following every decoding to its end takes exponential time. Work out the count for each place once,
// hint: and remember it.
#include <string>
#include <string_view>
#include <vector>

long long count_from(const std::vector<std::string>& codewords, std::string_view rest) {
    if (rest.empty()) return 1;
    long long ways = 0;
    for (const std::string& codeword : codewords) {
        if (rest.starts_with(codeword)) ways += count_from(codewords, rest.substr(codeword.size()));
    }
    return ways % 1'000'000'007;
}

long long count_decodings(const std::vector<std::string>& codewords, const std::string& bits) {
    return count_from(codewords, bits);
}
