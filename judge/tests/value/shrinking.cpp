#include "value/shrinking.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "value/constraints.hpp"
#include "value/generation.hpp"
#include "value/json_form.hpp"
#include "value/simplicity.hpp"

namespace judge::value {
namespace {

using FailureTest = std::function<bool(const Value&)>;

Signature signature_to_shrink(const char* text, const char* constraints) {
    Signature signature = parse_signature("f", text);
    declare_constraints(signature, parse_json(constraints));
    return signature;
}

Value shrink_within(const Signature& signature, const Value& start, const FailureTest& fails,
                    int runs = 600) {
    std::set<Value> asked;
    bool was_asked_twice = false;
    const auto test = [&](const Value& input) {
        was_asked_twice = was_asked_twice || !asked.insert(input).second;
        if (find_violation(signature, input)) return false;
        // What is shown must be accepted again by `--input`.
        CHECK(from_json(signature.input, parse_json(json_text(signature.input, input)), "input") == input);
        return runs-- > 0 && fails(input);
    };
    Value result = shrink_input(signature, start, {test, [&] { return runs <= 0; }});
    CHECK(!was_asked_twice);
    return result;
}

std::string shrunk_json(const char* text, const char* constraints, const char* start,
                        const FailureTest& fails) {
    const Signature signature = signature_to_shrink(text, constraints);
    const Value failing = from_json(signature.input, parse_json(start), "input");
    REQUIRE(fails(failing));
    return json_text(signature.input, shrink_within(signature, failing, fails));
}

bool has_a_repeat(const Value& list) {
    return std::set<Value>(list.items().begin(), list.items().end()).size() < list.items().size();
}

TEST_CASE("shrinking lowers equal values together") {
    CHECK(shrunk_json("v: list<int> -> int", R"({"v[]": {"range": [1, 1000]}})", "[[5, 700, 31, 9, 700, 2]]",
                      [](const Value& input) { return has_a_repeat(input[0]); }) == R"({"v":[1,1]})");
}

TEST_CASE("shrinking prefers round numbers and plain letters") {
    CHECK(shrunk_json("n: int, x: float, s: string -> int", "{}", R"([987654321, 7.319, "Zq é~Z"])",
                      [](const Value& input) {
                          return input[0].as_int() > 1234 && input[1].as_float() > 2 &&
                                 length_of(input[2]) > 1;
                      }) == R"({"n":2000,"x":3.0,"s":"aa"})");
}

TEST_CASE("lists of tied length lose the same items, and their count falls") {
    CHECK(shrunk_json("n: int, a: list<int>, b: list<bool> -> int",
                      R"x({"n": {"range": [1, 9]}, "a": {"length": "n"}, "b": {"length": "len(a)"}})x",
                      "[5, [1, 8, 3, 9, 2], [true, false, true, true, false]]", [](const Value& input) {
                          for (std::size_t i = 0; i < input[1].items().size(); ++i) {
                              if (input[1][i].as_int() > 5 && input[2][i].as_bool()) return true;
                          }
                          return false;
                      }) == R"({"n":1,"a":[6],"b":[true]})");
}

TEST_CASE("an index follows its item") {
    CHECK(shrunk_json("v: list<int>, i: int -> int",
                      R"({"v": {"length": [1, 9]}, "i": {"range": [0, "len(v) - 1"]}})",
                      "[[4, 4, 4, -8, 4, 4], 3]", [](const Value& input) {
                          return input[0][static_cast<std::size_t>(input[1].as_int())].as_int() < 0;
                      }) == R"({"v":[-1],"i":0})");
}

TEST_CASE("a map's keys stay distinct") {
    CHECK(shrunk_json("m: map<char,int> -> int", "{}", R"([{"x": 4, "y": 5, "z": 6, "~": 7}])",
                      [](const Value& input) { return length_of(input[0]) > 2; }) ==
          R"({"m":{"a":0,"b":0,"c":0}})");
}

TEST_CASE("a grid loses rows and columns") {
    CHECK(shrunk_json(
              "w: int, rows: list<string> -> int", R"({"w": {"range": [1, 9]}, "rows[]": {"length": "w"}})",
              R"([4, ["....", "..#.", "...."]])", [](const Value& input) {
                  return std::any_of(input[1].items().begin(), input[1].items().end(), [](const Value& row) {
                      return row.text().find('#') != std::string::npos;
                  });
              }) == R"({"w":1,"rows":["#"]})");
}

TEST_CASE("a failure that needs length is found in few runs") {
    const Signature signature = signature_to_shrink("v: list<int> -> int", "{}");
    Random random(1);
    const Value found = shrink_within(
        signature, generate_input(signature, 3000, random),
        [](const Value& input) { return length_of(input[0]) > 300; }, 60);
    CHECK(found[0] == Value(Value::Items(301, Value(std::int64_t{0}))));
}

TEST_CASE("whatever fails, the result is valid, fails, is no less simple, and is the same again") {
    const Signature signature = signature_to_shrink(
        "n: int, m: map<char,optional<list<float>>>, p: list<P{id: int, name: string}>, s: list<int> -> int",
        R"({"n": {"range": [0, 30]}, "p": {"length": "n", "distinct": "id"}, "p[].name": {"alphabet": "xyé"},
            "s": {"sorted": true}, "s[]": {"range": [-5, "n"]}})");
    Random random(7);
    for (int round = 0; round < 25; ++round) {
        const Value start = generate_input(signature, random.between(0, 6), random);
        const auto residue = [&](const Value& input) {
            return std::hash<std::string>()(json_text(signature.input, input)) % 4;
        };
        const auto fails = [&](const Value& input) { return residue(input) == residue(start); };
        const Value found = shrink_within(signature, start, fails, 80);
        CHECK((!find_violation(signature, found) && fails(found) &&
               !is_simpler(signature.input, start, found)));
        CHECK(found == shrink_within(signature, start, fails, 80));
    }
}

}  // namespace
}  // namespace judge::value
