#include "value/value.hpp"

#include <algorithm>

namespace judge::value {

bool Value::operator==(const Value& other) const {
    return data_ == other.data_;
}

bool Value::operator<(const Value& other) const {
    if (!has_items() || !other.has_items()) return data_ < other.data_;
    return std::lexicographical_compare(items().begin(), items().end(), other.items().begin(),
                                        other.items().end());
}

std::size_t Value::bulk() const {
    if (is_text()) return 1 + text().size();
    std::size_t total = 1;
    if (has_items()) {
        for (const Value& item : items()) total += item.bulk();
    }
    return total;
}

const Value* sort_entries(Value::Items& entries) {
    std::stable_sort(entries.begin(), entries.end(),
                     [](const Value& a, const Value& b) { return a[0] < b[0]; });
    const auto repeat = std::adjacent_find(entries.begin(), entries.end(),
                                           [](const Value& a, const Value& b) { return a[0] == b[0]; });
    return repeat == entries.end() ? nullptr : &(*repeat)[0];
}

}  // namespace judge::value
