// verdict: WA
// hint: Up to 20 counts of about 10^9 meet at one place, and their sum overflows 32 bits. Use 64-bit
// hint: integers, or reduce after each addition.
#include <string>
#include <string_view>
#include <vector>

long long count_decodings(const std::vector<std::string>& codewords, const std::string& bits) {
    constexpr long long modulus = 1'000'000'007;
    const int n = bits.size();
    std::vector<int> ways(n + 1);
    ways[0] = 1;  // the empty reading

    for (int start = 0; start < n; ++start) {
        const std::string_view rest = std::string_view(bits).substr(start);
        for (const std::string& codeword : codewords) {
            if (!rest.starts_with(codeword)) continue;
            const int end = start + codeword.size();
            ways[end] = static_cast<int>(ways[end] + ways[start] % modulus);
        }
    }
    return ways[n] % modulus;
}
