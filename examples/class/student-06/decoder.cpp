#include <iostream>
#include <string>
#include <unordered_map>

int main() {
    std::string line, word, text;
    std::unordered_map<std::string, char> symbols;
    std::getline(std::cin, line);
    for (int left = std::stoi(line); left > 0 && std::getline(std::cin, line); --left)
        symbols[line.substr(2)] = line[0];
    for (char bit; word.size() <= 100 && std::cin >> bit;) {
        auto found = symbols.find(word += bit);
        if (found == symbols.end()) continue;
        text += found->second;
        word.clear();
    }
    std::cout << (word.empty() ? "some\n" + text : "none") << '\n';
}
