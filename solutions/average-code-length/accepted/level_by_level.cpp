// Program style, with no merging: dynamic programming from the root down. The heaviest symbol left either
// takes a free node on this level, or every free node forks and every symbol left pays one more bit.
#include <algorithm>
#include <cstdio>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

int main() {
    std::string line;
    std::getline(std::cin, line);
    const int n = std::stoi(line);
    std::vector<double> shares(n);
    for (double& share : shares) {
        std::getline(std::cin, line);
        share = std::stod(line.substr(2)) / 100;  // by position, since the symbol may be a space
    }
    std::sort(shares.begin(), shares.end());

    // cost[left][nodes] is what the `left` lightest symbols have yet to pay, given that many free nodes.
    std::vector cost(n + 1, std::vector<double>(n + 1));
    double weight = 0;
    for (int left = 1; left <= n; ++left) {
        weight += shares[left - 1];
        cost[left][0] = std::numeric_limits<double>::infinity();
        for (int nodes = left - 1; nodes >= 1; --nodes) {
            cost[left][nodes] =
                std::min(cost[left - 1][nodes - 1], weight + cost[left][std::min(2 * nodes, n)]);
        }
    }
    std::printf("%.9f\n", weight + cost[n][std::min(2, n)]);  // the root always forks
}
