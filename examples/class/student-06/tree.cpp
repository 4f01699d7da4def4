#include "tree.h"

#include <queue>
#include <vector>

std::map<char, std::string> build_code(const std::string& text) {
    std::vector<long> weight(128), up(256, -1), turn(256);
    for (char c : text) ++weight[c];
    std::priority_queue<std::pair<long, int>> queue;
    for (int c = 0; c < 128; ++c)
        if (weight[c] > 0) queue.emplace(-weight[c], c);
    for (int joined = 128; queue.size() > 1; ++joined) {
        long sum = 0;
        for (int bit : {0, 1}) {
            sum += queue.top().first;
            up[queue.top().second] = joined;
            turn[queue.top().second] = bit;
            queue.pop();
        }
        queue.emplace(sum, joined);
    }
    std::map<char, std::string> code;
    for (int c = 0; c < 128; ++c) {
        if (weight[c] == 0) continue;
        for (long at = c; up[at] >= 0; at = up[at]) code[c].insert(0, 1, '0' + turn[at]);
        if (code[c].empty()) code[c] = "0";
    }
    return code;
}
