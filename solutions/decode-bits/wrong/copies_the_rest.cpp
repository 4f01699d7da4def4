// verdict: TLE
// hint: Cutting each codeword off the front of the bits copies all the rest, which takes quadratic time.
// hint: Move an index along instead.
#include <algorithm>
#include <map>
#include <optional>
#include <string>

std::optional<std::string> decode_bits(const std::map<char, std::string>& codes, std::string bits) {
    std::string text;
    while (!bits.empty()) {
        const auto entry = std::find_if(codes.begin(), codes.end(),
                                        [&](const auto& code) { return bits.starts_with(code.second); });
        if (entry == codes.end()) return std::nullopt;
        text += entry->first;
        bits = bits.substr(entry->second.size());
    }
    return text;
}
