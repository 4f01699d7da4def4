// Program style. Counts the readings of each suffix, and finds codewords in a table: a word's place is its
// bits as a number, behind a leading 1 that keeps its length.
#include <iostream>
#include <string>
#include <vector>

int main() {
    constexpr int longest = 20;
    std::vector<bool> is_codeword(2 << longest);
    int count = 0;
    std::cin >> count;
    while (count-- > 0) {
        std::string codeword;
        std::cin >> codeword;
        is_codeword[std::stoi('1' + codeword, nullptr, 2)] = true;
    }
    std::string bits;
    std::cin >> bits;

    const int n = bits.size();
    std::vector<long long> ways(n + 1);
    ways[n] = 1;
    for (int start = n - 1; start >= 0; --start) {
        int piece = 1;
        for (int last = start; last < n && last < start + longest; ++last) {
            piece = 2 * piece + (bits[last] - '0');
            if (is_codeword[piece]) ways[start] += ways[last + 1];
        }
        ways[start] %= 1'000'000'007;
    }
    std::cout << ways[0] << '\n';
}
