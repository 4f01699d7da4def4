// A measured submission: encode-string as textbooks have it, with a tree of pointers.
#include <bits/stdc++.h>
using namespace std;

struct Encoding {
    map<char, string> codes;
    string bits;
};

struct Node {
    long long count;
    char symbol;
    Node* left;
    Node* right;
};

struct Heavier {
    bool operator()(const Node* a, const Node* b) const { return a->count > b->count; }
};

void label(const Node* node, const string& code, map<char, string>& codes) {
    if (node->left == nullptr) {
        codes[node->symbol] = code.empty() ? "0" : code;
        return;
    }
    label(node->left, code + '0', codes);
    label(node->right, code + '1', codes);
}

Encoding encode(const string& text) {
    long long counts[128] = {};
    for (char symbol : text) ++counts[int{symbol}];
    priority_queue<Node*, vector<Node*>, Heavier> trees;
    for (int symbol = 0; symbol < 128; ++symbol) {
        if (counts[symbol] > 0)
            trees.push(new Node{counts[symbol], static_cast<char>(symbol), nullptr, nullptr});
    }
    while (trees.size() > 1) {
        Node* left = trees.top();
        trees.pop();
        Node* right = trees.top();
        trees.pop();
        trees.push(new Node{left->count + right->count, 0, left, right});
    }
    Encoding result;
    if (!trees.empty()) label(trees.top(), "", result.codes);
    for (char symbol : text) result.bits += result.codes[symbol];
    return result;
}

int main() {
    string text;
    getline(cin, text);
    Encoding result = encode(text);
    cout << result.codes.size() << "\n";
    for (auto& [symbol, code] : result.codes) cout << symbol << " " << code << "\n";
    cout << result.bits << "\n";
}
