// Program style. Sorting the text brings equal symbols together, and each run's length is a count.
#include <algorithm>
#include <cstdio>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

int main() {
    std::string text;
    std::getline(std::cin, text);
    std::sort(text.rbegin(), text.rend());

    std::vector<std::pair<char, int>> runs;
    for (char symbol : text) {
        if (runs.empty() || runs.back().first != symbol) runs.emplace_back(symbol, 0);
        ++runs.back().second;
    }

    std::printf("%zu\n", runs.size());
    for (auto [symbol, count] : runs) std::printf("%c %.7f\n", symbol, 100.0 * count / text.size());
}
