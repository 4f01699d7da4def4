// verdict: TLE
// hint: Making a new string for each codeword that is added copies all the bits so far, which takes
// hint: quadratic time. Append in place, or join the pieces at the end.
#include <functional>
#include <map>
#include <queue>
#include <string>
#include <utility>
#include <vector>

struct Encoding {
    std::map<char, std::string> codes;
    std::string bits;
};

Encoding encode_string(const std::string& text) {
    std::map<char, long long> counts;
    for (char symbol : text) ++counts[symbol];

    using Subtree = std::pair<long long, std::string>;  // weight, symbols
    std::priority_queue<Subtree, std::vector<Subtree>, std::greater<>> heap;
    for (auto [symbol, count] : counts) heap.emplace(count, std::string(1, symbol));

    Encoding encoding;
    if (heap.size() == 1) encoding.codes[text[0]] = "0";  // no merge, but still one bit
    while (heap.size() > 1) {
        const auto [left_weight, left] = heap.top();
        heap.pop();
        const auto [right_weight, right] = heap.top();
        heap.pop();
        for (char symbol : left) encoding.codes[symbol].insert(0, 1, '0');
        for (char symbol : right) encoding.codes[symbol].insert(0, 1, '1');
        heap.emplace(left_weight + right_weight, left + right);
    }

    for (char symbol : text) encoding.bits = encoding.bits + encoding.codes[symbol];
    return encoding;
}
