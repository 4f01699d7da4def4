// A merge adds one bit to every symbol below it, so Huffman's code costs the sum of the merged weights.
#include <functional>
#include <queue>
#include <vector>

struct Symbol {
    char symbol;
    double frequency;
};

double average_code_length(const std::vector<Symbol>& symbols) {
    if (symbols.size() == 1) return symbols[0].frequency / 100;  // no merge, but still one bit

    std::priority_queue<double, std::vector<double>, std::greater<>> heap;
    for (const Symbol& symbol : symbols) heap.push(symbol.frequency);

    double cost = 0;
    while (heap.size() > 1) {
        double merged = heap.top();
        heap.pop();
        merged += heap.top();
        heap.pop();
        cost += merged;
        heap.push(merged);
    }
    return cost / 100;
}
