// Store the code as a binary tree, and let the bits steer a walk from the root to a leaf, over and over.
#include <map>
#include <optional>
#include <string>
#include <vector>

struct Node {
    int child[2] = {0, 0};  // 0 for none: the root is nobody's child
    std::optional<char> symbol;
};

std::optional<std::string> decode_bits(const std::map<char, std::string>& codes, const std::string& bits) {
    std::vector<Node> tree(1);
    for (const auto& [symbol, codeword] : codes) {
        int node = 0;
        for (char bit : codeword) {
            if (tree[node].child[bit - '0'] == 0) {
                tree[node].child[bit - '0'] = tree.size();
                tree.emplace_back();
            }
            node = tree[node].child[bit - '0'];
        }
        tree[node].symbol = symbol;
    }

    std::string text;
    int node = 0;
    for (char bit : bits) {
        node = tree[node].child[bit - '0'];
        if (node == 0) return std::nullopt;  // no codeword goes this way
        if (tree[node].symbol) {
            text += *tree[node].symbol;
            node = 0;
        }
    }
    if (node != 0) return std::nullopt;  // the last codeword is cut off
    return text;
}
