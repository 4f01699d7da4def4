// Program style. In dictionary order, only the last codeword that is not after the unread bits can start
// them.
#include <functional>
#include <iostream>
#include <map>
#include <string>
#include <string_view>

int main() {
    std::string line;
    std::getline(std::cin, line);
    std::map<std::string, char, std::greater<>> symbol_of;
    for (int left = std::stoi(line); left > 0; --left) {
        std::getline(std::cin, line);
        symbol_of[line.substr(2)] = line[0];  // by position, since the symbol may be a space
    }
    std::string bits, text;
    std::getline(std::cin, bits);

    for (std::string_view rest = bits; !rest.empty();) {
        const auto entry = symbol_of.lower_bound(rest);
        if (entry == symbol_of.end() || !rest.starts_with(entry->first)) {
            std::cout << "none\n";
            return 0;
        }
        text += entry->second;
        rest.remove_prefix(entry->first.size());
    }
    std::cout << "some\n" << text << '\n';
}
