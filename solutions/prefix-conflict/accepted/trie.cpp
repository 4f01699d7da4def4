// Program style. Each word goes into a trie, whose nodes remember the word that made them.
#include <iostream>
#include <string>
#include <vector>

struct Node {
    int maker;
    bool ends_word = false;
    int child[2] = {0, 0};
};

int report(int prefix, int word) {
    std::cout << "some\n" << prefix << '\n' << word << '\n';
    return 0;
}

int main() {
    std::ios::sync_with_stdio(false);
    int n = 0;
    std::cin >> n;
    std::vector<Node> trie = {Node{-1}};
    for (int index = 0; index < n; ++index) {
        std::string word;
        std::cin >> word;
        int node = 0;
        for (char bit : word) {
            if (trie[node].ends_word) return report(trie[node].maker, index);
            if (trie[node].child[bit - '0'] == 0) {
                trie[node].child[bit - '0'] = trie.size();
                trie.push_back(Node{index});
            }
            node = trie[node].child[bit - '0'];
        }
        if (trie[node].maker != index) return report(index, trie[node].maker);
        trie[node].ends_word = true;
    }
    std::cout << "none\n";
}
