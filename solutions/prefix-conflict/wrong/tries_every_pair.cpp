// verdict: TLE
// hint: Testing every pair of words takes quadratic time. Sort the words and test neighbours, or put them
// hint: in a trie.
#include <optional>
#include <string>
#include <vector>

struct Conflict {
    long long prefix;
    long long word;
};

std::optional<Conflict> prefix_conflict(const std::vector<std::string>& codewords) {
    const int n = codewords.size();
    for (int prefix = 0; prefix < n; ++prefix) {
        for (int word = 0; word < n; ++word) {
            if (prefix != word && codewords[word].starts_with(codewords[prefix]))
                return Conflict{prefix, word};
        }
    }
    return std::nullopt;
}
