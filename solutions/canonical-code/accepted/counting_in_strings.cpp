// Program style, with no arithmetic: adding 1 to a string of bits turns its last 0 into a 1, with zeros
// after.
#include <iostream>
#include <map>
#include <string>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    int n = 0;
    std::cin >> n;
    std::map<int, std::vector<int>> symbols_of_length;
    for (int symbol = 0; symbol < n; ++symbol) {
        int length = 0;
        std::cin >> length;
        symbols_of_length[length].push_back(symbol);
    }

    std::vector<std::string> codewords(n);
    std::string codeword;
    for (const auto& [length, symbols] : symbols_of_length) {
        for (int symbol : symbols) {
            if (!codeword.empty()) {
                const auto last_zero = codeword.rfind('0');
                if (last_zero == std::string::npos) {
                    std::cout << "none\n";
                    return 0;
                }
                codeword.erase(last_zero);
                codeword += '1';
            }
            codeword.resize(length, '0');
            codewords[symbol] = codeword;
        }
    }

    std::cout << "some\n" << n << '\n';
    for (const std::string& word : codewords) std::cout << word << '\n';
}
