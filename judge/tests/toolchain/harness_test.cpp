// Function style takes the function as people write it, and says plainly what is wrong when it cannot.

#include <doctest/doctest.h>

#include "workshop.hpp"

namespace judge::toolchain::tests {
namespace {

const std::string twice = "n: int -> int";

TEST_CASE("C++: macros, globals and the user's own main do not disturb the harness") {
    CHECK(call({"a.cpp", R"(#include <vector>
        using namespace std;
        #define int long long
        #define double long double
        #define size() broken
        #define first 1
        #define buffer (
        #define for if
        int read, write, exit_now, at, signal, time, index, y1, List, T;
        int solve_it(const vector<int>& all) { return all[0] + all[1] + read; }
        signed main() { return 3; } // the last line ends in a backslash \)"},
               "all: list<int> -> int", "[[4000000000, 1]]") == "4000000001");
}

TEST_CASE("C++: an error in the function is shown without the harness") {
    const std::string said = call({"my sol.cpp", "\nlong solve_it(std::vector<lnog> all) { return 0; }"},
                                  "all: list<int> -> int", "[[]]");
    CHECK_HAS(said, "compile error: my sol.cpp:2:");
    CHECK_LACKS(said, "harness");
}

TEST_CASE("C++: any fitting types will do") {
    CHECK(call({"a.cpp", R"(#include <string>
        #include <string_view>
        #include <unordered_map>
        #include <vector>
        struct Item { int weight; char name; };
        class Solution {
            int solveIt(int depth) { return depth; }
        public:
            std::unordered_map<char, std::pair<int, std::string>> solveIt(std::vector<Item>& items, std::string_view text,
                                                                          std::unordered_map<std::string, int>&& more) {
                return {{items[0].name, {items[0].weight + solveIt(more["k"]), std::string(text)}}};
            }
        };)"},
               "items: list<Item{name: char, weight: int}>, text: string, more: map<string,int> -> "
               "map<char,Out{n: int, s: optional<string>}>",
               R"([[["a", 2]], "é", {"k": 5}])") == R"({"a":{"n":7,"s":"é"}})");
    CHECK(call({"a.cpp", "auto solve_it(auto n, int factor = 2) { return n * factor; }"}, twice, "[4]") ==
          "8");
}

TEST_CASE("C++: a wrong signature, a wrong name and a missing brace are told apart") {
    const std::string declaration = "\n    long long solve_it(long long n)\n";
    const std::string mistyped = call({"a.cpp", "double solve_it(int n) { return n; }"}, twice, "[1]");
    CHECK_HAS(mistyped, "a.cpp: error: solve_it does not have the parameters and return type");
    CHECK_HAS(mistyped, declaration);
    const std::string misnamed = call({"a.cpp", "int solve(int n) { return n; }"}, twice, "[1]");
    CHECK_HAS(misnamed, "there is no function named solve_it");
    CHECK_HAS(misnamed, declaration);
    const std::string unclosed = call({"a.cpp", "int solve_it(int n) { return n;"}, twice, "[1]");
    CHECK_HAS(unclosed, "a.cpp:1:");
    CHECK_LACKS(unclosed, "harness");
}

TEST_CASE("C++: what is no value of the type is named by its place") {
    CHECK(call({"a.cpp", "#include <vector>\nstd::vector<double> solve_it(int n) { return {1, 0.0 / n}; }"},
               "n: int -> list<float>", "[0]") == "returned NaN in answer[1], expected a finite float");
    CHECK_HAS(call({"a.cpp", "unsigned long solve_it(int n) { return n; }"}, twice, "[-1]"),
              "does not fit in 64 bits");
}

TEST_CASE("Python: records may be tuples, lists, dicts or objects") {
    CHECK(call({"a.py", R"(
class Node:
    def __init__(self):
        self.count, self.name = 4, "d"
def solve_it(item):
    return (item, [item.name, item[1] + 1], {"count": 3, "name": "c"}, Node())
if __name__ == "__main__":
    raise SystemExit(3))"},
               "item: Item{name: char, count: int} -> list<Item>", R"([["a", 1]])") ==
          R"([{"name":"a","count":1},{"name":"a","count":2},{"name":"c","count":3},{"name":"d","count":4}])");
    CHECK(call({"a.py", R"(
from dataclasses import dataclass
@dataclass
class Item:
    n: int
class Solution:
    def solveIt(self, item):
        item.n += 1
        return item)"},
               "item: Item{n: int} -> Item", "[[1]]") == R"({"n":2})");
}

TEST_CASE("Python: a wrong type is named by its place") {
    const auto returning = [](const std::string& expression, const std::string& type) {
        return call({"a.py", "def solve_it(n): return " + expression}, "n: int -> " + type, "[1]");
    };
    CHECK(returning("None", "float") == "returned None, expected a float");
    CHECK(returning("2", "float") == "2.0");
    CHECK(returning("float('inf')", "float") == "returned infinity, expected a finite float");
    CHECK(returning("[1, 2.0]", "list<int>") == "returned 2.0 in answer[1], expected an int");
    CHECK(returning("[True]", "list<int>") == "returned True in answer[0], expected an int");
    CHECK(returning("[2**63]", "list<int>") ==
          "returned 9223372036854775808 in answer[0], expected an int that fits in 64 bits");
    CHECK(returning("({'a': 0}, '')", "Out{codes: map<char,string>, bits: string}") ==
          "returned 0 in answer.codes['a'], expected a string");
    CHECK(returning("(1,)", "Out{a: int, b: int}") ==
          "returned a tuple of 1, expected the record Out (a, b)");
    CHECK_HAS(call({"a.py", "def solve_it(): pass"}, twice, "[1]"),
              "define it as `def solve_it(n: int) -> int`");
}

TEST_CASE("Java: any class, any fitting types") {
    CHECK(call({"x.java", R"(package course.week1;
        import java.util.*;
        class Item { char name; int weight; Item(char name, int weight) { this.name = name; this.weight = weight; } }
        public class Huffman {
            public HashMap<Character, int[]> solveIt(Item[] items, TreeMap<String, Integer> more) {
                return new HashMap<>(Map.of(items[0].name, new int[] {items[0].weight, more.get("k")}));
            }
            public static void main(String[] arguments) { System.exit(3); }
        })"},
               "items: list<Item{name: char, weight: int}>, more: map<string,int> -> map<char,list<int>>",
               R"([[["a", 2]], {"k": 5}])") == R"({"a":[2,5]})");
    CHECK_HAS(
        call({"x.java", "class A { static String solveIt(long n) { return null; } }"}, twice, "[1]"),
        "compile error: x.java: error: solveIt does not have the parameters and return type of this problem. "
        "Define it as\n\n    static long solveIt(long n)");
    CHECK(call({"x.java", "class A { Long[] solve_it(long n) { return new Long[] {n, null}; } }"},
               "n: int -> list<int>", "[1]") == "returned null in answer[1], expected a long");
}

TEST_CASE("JavaScript: any way of defining the function, and any fitting values") {
    for (const char* text :
         {"class Symbol {}\nconst solveIt = (n) => 2 * n",
          "export function solveIt(n) { return 2n * BigInt(n); }",
          "module.exports.solve_it = async (n) => 2 * n; // no newline",
          "class Solution { solveIt(n) { return 2 * n; } }\nif (require.main === module) throw 1;"}) {
        CHECK(call({"a.js", text}, twice, "[4]") == "8");
    }
    CHECK(call({"a.js", "function solveIt(n) { return [{byKey: {7: 'x'}}, [new Map()]]; }"},
               "n: int -> list<Out{by_key: map<int,char>}>",
               "[1]") == R"([{"by_key":{"7":"x"}},{"by_key":{}}])");
    CHECK(call({"a.js", "function solveIt(n) {}"}, twice, "[1]") == "returned undefined, expected an int");
    CHECK(call({"a.js", "function solveIt(n) { return [0.5]; }"}, "n: int -> list<int>", "[1]") ==
          "returned 0.5 in answer[0], expected an int");
}

TEST_CASE("prints are only debug output, an early exit is no answer, and failures point at the user's line") {
    struct Example {
        SourceFile file;
        const char* failure;
    };
    // Each prints 7, and then returns 5, exits or fails.
    const Example examples[] = {
        {{"my sol.cpp",
          "#include <cassert>\n#include <cstdio>\n#include <cstdlib>\n"
          "int solve_it(int n) { puts(\"7\"); if (n == 1) exit(0); assert(n == 0); return 5; }"},
         "failed assertion at my sol.cpp:4: n == 0"},
        {{"résumé.py", "def solve_it(n):\n    print(7)\n    if n == 1: exit(0)\n    return 10 // (2 - n)"},
         "uncaught exception at résumé.py:4: ZeroDivisionError"},
        {{"my sol.java",
          "class A { long solveIt(long n) {\nSystem.out.println(7);\nif (n == 1) System.exit(0);\nreturn 10 "
          "/ (2 - n); } }"},
         "uncaught exception at my sol.java:4: java.lang.ArithmeticException: / by zero"},
        {{"my sol.js",
          "function solveIt(n) {\nconsole.log(7);\nif (n === 1) process.exit(0);\nreturn n ? null.x : 5; }"},
         "uncaught exception at my sol.js:4: TypeError"},
    };
    for (const Example& example : examples) {
        INFO(example.file.path);
        const auto program = must_build(request_for({example.file}, Style::function, signature_of(twice)));
        const auto run = [&](std::int64_t n) {
            return program->run(value::Value(value::Value::Items{value::Value(n)}), patient);
        };
        const Execution answered = run(0), exited = run(1), failed = run(2);
        CHECK((answered.answer == value::Value(std::int64_t{5})));
        CHECK(answered.log == "7\n");
        CHECK(exited.ending == Ending::crashed);
        CHECK(exited.cause == Cause::early_exit);
        CHECK(failed.ending == Ending::crashed);
        CHECK_HAS(failed.message, example.failure);
        CHECK_HAS(failed.log, "7\n");
        CHECK_LACKS(failed.log, "harness");
        CHECK_LACKS(failed.log, "judge");
    }
}

}  // namespace
}  // namespace judge::toolchain::tests
