// Program style, with a tree of pointers. Only weights are compared, so ties fall as the heap lets them.
#include <deque>
#include <iostream>
#include <map>
#include <queue>
#include <string>
#include <vector>

struct Node {
    long long weight;
    char symbol;
    const Node* left;
    const Node* right;
};

struct Heavier {
    bool operator()(const Node* a, const Node* b) const { return a->weight > b->weight; }
};

void collect(const Node* node, const std::string& path, std::map<char, std::string>& codes) {
    if (node->left == nullptr) {
        codes[node->symbol] = path.empty() ? "0" : path;
        return;
    }
    collect(node->left, path + '0', codes);
    collect(node->right, path + '1', codes);
}

int main() {
    std::string text;
    std::getline(std::cin, text);
    std::map<char, long long> counts;
    for (char symbol : text) ++counts[symbol];

    std::deque<Node> nodes;
    std::priority_queue<const Node*, std::vector<const Node*>, Heavier> heap;
    for (auto [symbol, count] : counts) heap.push(&nodes.emplace_back(Node{count, symbol, nullptr, nullptr}));
    while (heap.size() > 1) {
        const Node* left = heap.top();
        heap.pop();
        const Node* right = heap.top();
        heap.pop();
        heap.push(&nodes.emplace_back(Node{left->weight + right->weight, 0, left, right}));
    }

    std::map<char, std::string> codes;
    if (!heap.empty()) collect(heap.top(), "", codes);
    std::string bits;
    for (char symbol : text) bits += codes[symbol];

    std::cout << codes.size() << '\n';
    for (const auto& [symbol, codeword] : codes) std::cout << symbol << ' ' << codeword << '\n';
    std::cout << bits << '\n';
}
