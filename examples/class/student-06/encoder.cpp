#include <iostream>

#include "tree.h"

int main() {
    std::string text;
    std::getline(std::cin, text);
    auto code = build_code(text);
    std::cout << code.size() << '\n';
    for (const auto& [symbol, word] : code) std::cout << symbol << ' ' << word << '\n';
    for (char symbol : text) std::cout << code[symbol];
    std::cout << '\n';
}
