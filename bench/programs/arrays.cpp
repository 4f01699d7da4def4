// A measured submission: encode-string as in a contest, with arrays and one heap.
#include <bits/stdc++.h>
using namespace std;

int counts[128], parent[256], side[256];
string codes[128];

int main() {
    string text;
    getline(cin, text);
    for (char symbol : text) ++counts[int{symbol}];
    priority_queue<pair<int, int>> trees;
    for (int symbol = 0; symbol < 128; ++symbol) {
        if (counts[symbol] > 0) trees.emplace(-counts[symbol], symbol);
    }
    cout << trees.size() << "\n";
    for (int node = 128; trees.size() > 1; ++node) {
        int sum = 0;
        for (int bit = 0; bit < 2; ++bit) {
            auto [count, child] = trees.top();
            trees.pop();
            sum += count;
            parent[child] = node;
            side[child] = bit;
        }
        trees.emplace(sum, node);
    }
    for (int symbol = 0; symbol < 128; ++symbol) {
        if (counts[symbol] == 0) continue;
        string& code = codes[symbol];
        for (int node = symbol; parent[node] != 0; node = parent[node]) code += side[node] == 0 ? '0' : '1';
        if (code.empty()) code += '0';
        reverse(code.begin(), code.end());
        cout << static_cast<char>(symbol) << " " << code << "\n";
    }
    for (char symbol : text) cout << codes[int{symbol}];
    cout << "\n";
}
