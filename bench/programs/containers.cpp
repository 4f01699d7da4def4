// A measured submission: encode-string with a container for everything.
#include <bits/stdc++.h>
using namespace std;

struct Encoding {
    map<char, string> codes;
    string bits;
};

Encoding encode(const string& text) {
    map<char, long long> counts;
    for (char symbol : text) ++counts[symbol];
    priority_queue<pair<long long, string>, vector<pair<long long, string>>, greater<>> trees;
    for (auto [symbol, count] : counts) trees.emplace(count, string(1, symbol));

    Encoding result;
    if (counts.size() == 1) result.codes[text[0]] = "0";
    while (trees.size() > 1) {
        auto left = trees.top();
        trees.pop();
        auto right = trees.top();
        trees.pop();
        for (char symbol : left.second) result.codes[symbol].insert(0, "0");
        for (char symbol : right.second) result.codes[symbol].insert(0, "1");
        trees.emplace(left.first + right.first, left.second + right.second);
    }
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
