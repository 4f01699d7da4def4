// verdict: WA
// hint: Only very large counts come out wrong. Check that the modulus is 1,000,000,007, and that you reduce
// hint: after each addition: the count outgrows every integer type.
#include <string>
#include <string_view>
#include <vector>

long long count_decodings(const std::vector<std::string>& codewords, const std::string& bits) {
    const int n = bits.size();
    std::vector<unsigned long long> ways(n + 1);
    ways[0] = 1;  // the empty reading

    for (int start = 0; start < n; ++start) {
        const std::string_view rest = std::string_view(bits).substr(start);
        for (const std::string& codeword : codewords) {
            if (!rest.starts_with(codeword)) continue;
            const int end = start + codeword.size();
            ways[end] += ways[start];
        }
    }
    return ways[n];
}
