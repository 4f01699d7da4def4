// Both problems in one file.
#include <map>
#include <optional>
#include <string>

struct Encoding {
    std::map<char, std::string> codes;
    std::string bits;
};

Encoding encode_string(const std::string& text) {
    std::map<char, int> counts;
    for (char c : text) counts[c]++;
    std::multimap<int, std::string> forest;
    Encoding result;
    for (auto [c, count] : counts) {
        forest.insert({count, std::string(1, c)});
        result.codes[c] = "";
    }
    while (forest.size() > 1) {
        auto a = forest.extract(forest.begin());
        auto b = forest.extract(forest.begin());
        for (char c : a.mapped()) result.codes[c] = "0" + result.codes[c];
        for (char c : b.mapped()) result.codes[c] = "1" + result.codes[c];
        forest.insert({a.key() + b.key(), a.mapped() + b.mapped()});
    }
    for (char c : text) result.bits += result.codes[c];
    return result;
}

std::optional<std::string> decode_bits(const std::map<char, std::string>& codes, const std::string& bits) {
    std::string text;
    for (size_t at = 0; at < bits.size();) {
        size_t before = at;
        for (const auto& [symbol, word] : codes) {
            if (bits.compare(at, word.size(), word) != 0) continue;
            text += symbol;
            at += word.size();
            break;
        }
        if (at == before) return std::nullopt;
    }
    return text;
}
