#include <algorithm>
#include <vector>

long long largest_gap(const std::vector<long long>& numbers) {
    const auto [smallest, largest] = std::minmax_element(numbers.begin(), numbers.end());
    return *largest - *smallest;
}
