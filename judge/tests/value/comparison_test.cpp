#include "value/comparison.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "base/random.hpp"
#include "examples.hpp"

using namespace judge;
using namespace judge::value;
using namespace judge::value::testing;

namespace {

std::string difference(const Type& type, const std::string& expected, const std::string& got) {
    return find_difference(type, value_of(type, expected), value_of(type, got), 1e-6).value_or("same");
}

}  // namespace

TEST_CASE("the tolerance is absolute or relative, and includes its edge") {
    const Type real = answer_type("float");
    CHECK(difference(real, "0.5", "0.500001") == "same");
    CHECK(difference(real, "0.5", "0.5000011") != "same");
    CHECK(difference(real, "1e9", "1000000999") == "same");
    CHECK(difference(real, "1e9", "1000001001") != "same");
    CHECK(find_difference(real, Value(1.0), Value(std::nan("")), 1e9));
}

TEST_CASE("a difference names its place") {
    CHECK(difference(answer_type("list<P{a: int, b: bool}>"), "[[1, true]]", "[[1, false]]") ==
          "answer[0].b: expected true, but got false");
    CHECK(difference(answer_type("map<char,int>"), R"({"a": 1, "b": 2})", R"({"b": 2})") ==
          R"(the key "a" is missing)");
    CHECK(difference(answer_type("map<char,int>"), R"({"b": 2})", R"({"b": 2, "c": 0})") ==
          R"(the key "c" should not be there)");
    CHECK(difference(answer_type("optional<string>"), "null", R"("")") == R"(expected none, but got "")");
    CHECK(difference(answer_type("list<int>"), "[1]", "[1, 2]") == "expected 1 item, but got 2");
}

TEST_CASE("an unordered list is right exactly when some order of it is") {
    const Type ordered = answer_type("list<P{x: float, y: float}>");
    Type unordered = ordered;
    unordered.constraints.unordered = true;
    Random random(4);
    int right = 0;
    for (int round = 0; round < 3000; ++round) {
        const auto size = random.between(0, 4);
        const auto points = [&] {
            Value::Items items;
            for (int i = 0; i < size; ++i) {
                items.emplace_back(
                    Value::Items{Value(0.1 * random.between(0, 3)), Value(0.1 * random.between(0, 3))});
            }
            return Value(items);
        };
        const Value expected = points();
        const Value got = points();
        Value permuted = got;
        std::sort(permuted.items().begin(), permuted.items().end());
        bool some_order_matches = false;
        do {
            some_order_matches |= !find_difference(ordered, expected, permuted, 0.15);
        } while (std::next_permutation(permuted.items().begin(), permuted.items().end()));
        REQUIRE(!find_difference(unordered, expected, got, 0.15) == some_order_matches);
        right += size > 1 && some_order_matches ? 1 : 0;
    }
    CHECK(right > 200);
}
