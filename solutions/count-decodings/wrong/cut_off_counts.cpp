// verdict: WA
// hint: A codeword that runs past the end of the bits is no match. All of it has to be there.
#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

long long count_decodings(const std::vector<std::string>& codewords, const std::string& bits) {
    constexpr long long modulus = 1'000'000'007;
    const int n = bits.size();
    std::vector<long long> ways(n + 1);
    ways[0] = 1;  // the empty reading

    for (int start = 0; start < n; ++start) {
        const std::string_view rest = std::string_view(bits).substr(start);
        for (const std::string& codeword : codewords) {
            if (!rest.starts_with(codeword) && !codeword.starts_with(rest)) continue;
            const int end = std::min<int>(n, start + codeword.size());
            ways[end] = (ways[end] + ways[start]) % modulus;
        }
    }
    return ways[n];
}
