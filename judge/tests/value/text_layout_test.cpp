#include "value/text_layout.hpp"

#include <doctest/doctest.h>

#include "examples.hpp"

using namespace judge::value;
using namespace judge::value::testing;

namespace {

std::string read_as(const Type& type, std::string_view text) {
    const Reading reading = read_text(type, text);
    return reading.value ? json_text(type, *reading.value) : reading.reason;
}

Type encoding_type() {
    return answer_type("E{codes: map<char,string>, bits: string}",
                       R"({"return.codes[].value": {"alphabet": "01"}, "return.bits": {"alphabet": "01"}})");
}

}  // namespace

TEST_CASE("values are laid out as documented") {
    const auto laid_out = [](const std::string& type, const std::string& json) {
        return write_text(answer_type(type), value_of(answer_type(type), json));
    };
    CHECK(laid_out("list<S{s: char, f: float}>", R"([["a", 25], [" ", 0.5]])") == "2\na 25\n  0.5\n");
    CHECK(laid_out("list<int>", "[]") == "0\n\n");
    CHECK(laid_out("list<bool>", "[true, false]") == "2\ntrue\nfalse\n");
    CHECK(laid_out("map<int,string>", R"({"10": "a b", "9": ""})") == "2\n9 \n10 a b\n");
    CHECK(laid_out("map<string,int>", R"({"a b": 1})") == "1\na b\n1\n");
    CHECK(laid_out("optional<P{a: int, b: int}>", "[1, 2]") == "some\n1\n2\n");
    CHECK(laid_out("list<list<int>>", "[[1, 2], []]") == "2\n2\n1 2\n0\n\n");
}

TEST_CASE("white space round tokens is forgiven, and in strings with spaces it is data") {
    CHECK(read_as(answer_type("list<int>"), " 3 1\n\n-2\t3 ") == "[1,-2,3]");
    CHECK(read_as(answer_type("bool"), "\nTrue") == "true");
    CHECK(read_as(answer_type("optional<string>"), " some \r\n a \r\n") == R"(" a ")");
    CHECK(read_as(answer_type("optional<string>"), "some\n \n") == R"(" ")");
    CHECK(read_as(answer_type("optional<string>"), "some") == R"("")");
    CHECK(read_as(answer_type("optional<string>"), "some\n\nabc\n") == R"("abc")");
    const Type words = answer_type("list<string>", R"({"return[]": {"alphabet": "01"}})");
    CHECK(read_as(words, "3 0 10\n\n 11 \n") == R"(["0","10","11"])");
    CHECK(read_as(words, "2\n\n1\n") == R"(["","1"])");
    CHECK(read_as(encoding_type(), "2\n\nb   1 \n  0\n\n 01") ==
          R"({"codes":{" ":"0","b":"1"},"bits":"01"})");
    CHECK(read_as(encoding_type(), "1\na\n") == R"({"codes":{"a":""},"bits":""})");
    CHECK(read_as(encoding_type(), "0") == R"({"codes":{},"bits":""})");
}

TEST_CASE("output that is not a value says what was read, and where") {
    CHECK(read_as(answer_type("int"), "2.0") == R"(line 1: expected an int, but read "2.0")");
    CHECK(read_as(answer_type("int"), "9223372036854775808") ==
          R"(line 1: expected an int, but read "9223372036854775808")");
    CHECK(read_as(answer_type("float"), "1e999") == R"(line 1: expected a float, but read "1e999")");
    CHECK(read_as(answer_type("float"), "") == "nothing was printed; expected a float");
    CHECK(read_as(answer_type("int"), "1\n\ndone\n") ==
          R"(line 3: unexpected text after the answer: "done")");
    CHECK(read_as(answer_type("list<int>"), "9000000000000 1") ==
          "line 1: answer[1]: expected an int, but the output ended");
    CHECK(read_as(answer_type("list<string>"), "9000000000000\n") ==
          "line 2: answer[1]: expected a string, but the output ended");
    CHECK(read_as(encoding_type(), "2\na 0\na 1\n01") == R"(line 4: codes: the key "a" occurs twice)");
    CHECK(read_as(encoding_type(), "1\na:0\n0") ==
          R"(line 2: codes[0].key: expected one ASCII character by itself, but read "a:0")");
    CHECK(read_as(answer_type("string"), "\xFF") == R"(line 1: the string "\xff" is not valid UTF-8)");
}
