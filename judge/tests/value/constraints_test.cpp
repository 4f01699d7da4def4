#include <doctest/doctest.h>

#include "base/error.hpp"
#include "examples.hpp"
#include "value/description.hpp"
#include "value/generation.hpp"

using namespace judge;
using namespace judge::value;
using namespace judge::value::testing;

TEST_CASE("a faulty signature is refused with its column") {
    CHECK_THROWS_WITH(declared("a: list<flaot> -> int"),
                      "column 9: unknown type 'flaot'; did you mean 'float'?");
    CHECK_THROWS_WITH(declared("a: int"), "column 7: expected '->', but found the end");
    CHECK_THROWS_WITH(declared("a: map<float,int> -> int"), "column 13: a map's key is int, char or string");
    CHECK_THROWS_AS(declared("a: optional<optional<int>> -> int"), InputError);
    CHECK_THROWS_AS(declared("a: P{x: int} -> P{y: int}"), InputError);
    CHECK_THROWS_AS(declared("a: int, a: int -> int"), InputError);
    CHECK(signature_text(declared("a: P{x: int} -> list<P{x: int}>")) == "a: P{x: int} -> list<P>");
}

TEST_CASE("constraints that nothing can satisfy are refused") {
    CHECK_THROWS_WITH(declared("a: int -> int", R"({"a": {"range": [2, 1]}})"),
                      "a: range: nothing can satisfy [2,1]: the low end is above the high end");
    CHECK_THROWS_WITH(declared("a: list<char> -> int",
                               R"({"a": {"length": [3, 9], "distinct": true}, "a[]": {"alphabet": "01"}})"),
                      "a: nothing can satisfy this: it needs 3 distinct values, but only 2 are allowed");
    CHECK_THROWS_WITH(declared("a: int -> int", R"({"a": {"length": 1}})"),
                      "a: \"length\" does not apply to the type int");
    const Signature impossible =
        declared("a: int, b: int -> int", R"({"a": {"range": [0, 3]}, "b": {"range": [5, "a"]}})");
    Random random(5);
    CHECK_THROWS_AS(generate_input(impossible, 3, random), InputError);
}

TEST_CASE("a violation names its place") {
    const Signature signature = declared("w: list<int>, s: list<string>, k: int -> int", R"json({
        "w": {"length": [1, 3], "distinct": true, "sorted": true}, "w[]": {"range": [1, 1000]},
        "s": {"length": "len(w)", "total_length": 3}, "s[]": {"alphabet": "01"}, "k": {"range": [0, "len(w) - 1"]}})json");
    const auto violation = [&](const std::string& json) {
        return find_violation(signature, value_of(signature.input, json)).value_or("valid");
    };
    CHECK(violation(R"([[1, 2], ["0", "11"], 1])") == "valid");
    CHECK(violation(R"([[], [], 0])") == "w: the length 0 is below the minimum of 1");
    CHECK(violation(R"([[1, 1001], ["", ""], 0])") == "w[1]: 1,001 is above the maximum of 1,000");
    CHECK(violation(R"([[2, 2], ["", ""], 0])") == "w: items 0 and 1 both have 2, but must be distinct");
    CHECK(violation(R"([[2, 1], ["", ""], 0])").starts_with("w[1]: it is less than"));
    CHECK(violation(R"([[1], [], 0])") == "s: the length 0 is not len(w) = 1");
    CHECK(violation(R"([[1], ["02"], 0])") ==
          R"(s[0]: the character "2" at index 1 is not allowed; the alphabet is "01")");
    CHECK(violation(R"([[1], ["0000"], 0])") == "s: the lengths add up to 4, above the maximum of 3");
    CHECK(violation(R"([[1], [""], 1])") == "k: 1 is above the maximum of len(w) - 1 = 0");
    CHECK(describe_constraints(signature).back() == "k: 0 to len(w) - 1");
}

TEST_CASE("tight constraints are generated at exactly the size asked for") {
    const std::vector<std::pair<std::string, std::string>> problems{
        {"n: int, a: list<int> -> int",
         R"({"n": {"range": [1, 64]}, "a": {"length": "n", "distinct": true}, "a[]": {"range": [1, "n"]}})"},
        {"a: list<string> -> int",
         R"({"a": {"length": [1, 62], "distinct": true}, "a[]": {"length": [1, 5], "alphabet": "01"}})"},
        {"a: list<string> -> int",
         R"({"a": {"length": [1, 50], "total_length": 60}, "a[]": {"length": [1, 50]}})"},
        {"a: map<char,float> -> int", R"({"a": {"length": [0, 95]}, "a[].key": {"alphabet": "printable"}})"},
        {"n: int, a: list<list<bool>> -> int",
         R"({"n": {"range": [1, 9]}, "a": {"length": "n"}, "a[]": {"length": "n"}})"},
    };
    Random random(6);
    for (const auto& problem : problems) {
        CAPTURE(problem.second);
        const Signature signature = declared(problem.first, problem.second);
        const SizeRange sizes = size_range(signature);
        for (std::int64_t size = sizes.low; size <= sizes.high; ++size) {
            const Value input = generate_input(signature, size, random);
            REQUIRE_FALSE(find_violation(signature, input));
            REQUIRE(length_of(input.items().back()) == size);
        }
    }
}
