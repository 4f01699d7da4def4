// like: skips_spaces
#include <iostream>
int main() {
    int counts[128] = {}, length = 0, kinds = 0;
    for (char c; std::cin >> c; ++length) kinds += !counts[int(c)]++;
    std::cout.precision(12);
    std::cout << kinds << '\n';
    for (int c = 0; c < 128; ++c)
        if (counts[c]) std::cout << char(c) << ' ' << 100.0 * counts[c] / length << '\n';
}
