#include "value/number_comparison.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>

#include "base/random.hpp"
#include "base/strings.hpp"
#include "examples.hpp"

namespace judge::value {
namespace {

std::string number_difference(std::string_view expected, std::string_view got,
                              std::optional<double> tolerance = std::nullopt) {
    return find_number_difference(expected, got, tolerance).value_or("same");
}

/// The answer as JSON, or why there is none.
std::string numbers_read(const std::string& type_text, std::string_view text) {
    const Type type = testing::answer_type(type_text);
    const Reading reading = read_numbers(type, text);
    return reading.value ? json_text(type, *reading.value) : reading.reason;
}

/// The numbers with prompts, labels and punctuation round them.
std::string among_words(const Words& numbers, Random& random) {
    constexpr std::array before{"",    "Enter n: ", "x1 = ",      "Sum=", "(",
                                "-> ", "和是",      "v1.2 says ", "a - ", "\xff"};
    constexpr std::array after{" ", "\n", "\r\n", ". ", ", ", ")", "cm ", "%;", "... ", " - ", "e "};
    std::string text;
    for (const std::string& number : numbers) {
        text += random.pick(before) + number;
        text += random.pick(after);
    }
    return text;
}

/// Whole or not, of either sign, and often too long for any machine number.
std::string random_printed_number(Random& random) {
    std::string text = random.one_in(3) ? "-" : "";
    const auto add_digits = [&](std::int64_t most) {
        for (auto left = random.between(0, most); left > 0; --left) text += std::to_string(random.below(10));
        text += std::to_string(random.between(1, 9));
    };
    add_digits(random.one_in(4) ? 40 : 3);
    if (random.one_in(3)) {
        text += '.';
        add_digits(20);
    }
    return text;
}

TEST_CASE("the numbers are found among words, signs and punctuation") {
    const std::pair<const char*, const char*> examples[] = {
        {"Enter n: The sum is 12.", "12"},
        {"x1 = 5, num_2 = 6, v1.5", "5 6"},
        {"12cm, 3rd, 3x4, 1h30", "12 3 3 4 1 30"},
        {"3-4 3--4 3 -4 3 - 4 3+4", "3 4 3 -4 3 -4 3 4 3 4"},
        {"sum:-5, it is-6, \u22127, -$8, ->9", "-5 -6 -7 -8 9"},
        {"-0 -0.0 0e5 +007", "0 0 0 7"},
        {".5 -.5 No.5 wait...5 1.2.5", "0.5 -0.5 5 5 1.2 5"},
        {"1e3 1.5E-2 1.e+02 2eggs 3e", "1000 0.015 100 2 3"},
        {"12.0 1.20e1 120e-1", "12 12 12"},
        {"1,000 and 12,034,567.5", "1000 12034567.5"},
        {"[1,2,3] 2,5 0,001 7,1,000", "1 2 3 2 5 0 1 7 1 0"},
        {"100,200", "100 200"},
        {"100,200", "100200"},
        {"Enter num1: The sum is12.5 and the rest is1,234.", "12.5 1234"},
        {"Enter num1 and num2\nThe sum is 3", "3"},
        {"information for Nan", ""},
    };
    for (const auto& [output, numbers] : examples) {
        const std::string shown(output);
        CAPTURE(shown);
        CHECK(number_difference(numbers, output) == "same");
    }
}

TEST_CASE("what only looks like the expected numbers is wrong") {
    const std::pair<const char*, const char*> examples[] = {
        {"-5", "5"},           {"\u22125", "5"},
        {"3-4", "3 -4"},       {"1,000", "1 0"},
        {"12.5", "12"},        {"1e3", "1"},
        {"1.e3", "1"},         {"2,5", "2.5"},
        {"x1", "1"},           {"Enter num1: ", "1"},
        {"num_1", "1"},        {"is1,234", "234"},
        {"is1e+06", "6"},      {"3 nan", "3"},
        {"-inf", "inf"},       {"Infinity", "1e999"},
        {"1 2", "12"},         {"2 1", "1 2"},
        {"100200", "100,200"}, {"1.23457e+06", "1234567"},
        {"1e-999", "0"},       {"9007199254740993", "9007199254740992"},
    };
    for (const auto& [output, numbers] : examples) {
        const std::string shown(output);
        CAPTURE(shown);
        CHECK(number_difference(numbers, output) != "same");
    }
}

TEST_CASE("a raw tolerance is for the numbers that are expected with a point or an exponent") {
    CHECK(number_difference("0.333333 2e0", "mean 0.3334, twice: 2.0001", 1e-3) == "same");
    CHECK(number_difference("0.333333", "0.335", 1e-3) != "same");
    CHECK(number_difference("0.333333", "0.3334") != "same");
    CHECK(number_difference("It is 1000000.", "1000001", 1e-3) != "same");
    CHECK(number_difference("1.5", "nan", 1e9) != "same");
}

TEST_CASE("a raw difference names the first number that differs, is missing or is extra") {
    CHECK(number_difference("1 2 3", "a: 1\nb: -2.50\nc: 4") ==
          "line 2: number 2: expected 2, but got -2.50");
    CHECK(number_difference("12", "") == "number 1, which is 12, is missing; nothing was printed");
    CHECK(number_difference("1 12", "1, x12") ==
          "number 2, which is 12, is missing; the output has 1 number: 1 "
          "(\"x12\" is a name; put a space before a number)");
    CHECK(number_difference("12", "12\n7") ==
          "line 2: expected 1 number, but the output has 2 numbers: 12, 7 (those in prompts count too)");
}

TEST_CASE("a typed answer is read from the numbers of its layout") {
    CHECK(numbers_read("int", "Enter n: The sum is 1,234.0.") == "1234");
    CHECK(numbers_read("int", "Enter num1: The sum is12.") == "12");
    CHECK(numbers_read("int", "-9223372036854775808") == "-9223372036854775808");
    CHECK(numbers_read("P{a: int, b: float}", "a=1,234") == R"({"a":1,"b":234.0})");
    CHECK(numbers_read("map<int,list<int>>", "2 keys. 7: 0 items; 3: 1 item, -4") == R"({"3":[-4],"7":[]})");

    CHECK(numbers_read("int", "\n9223372036854775808") ==
          "line 2: expected an int, but read 9223372036854775808");
    CHECK(numbers_read("int", "It is 2.5") == "line 1: expected an int, but read 2.5");
    CHECK(numbers_read("int", "inf") == "line 1: expected an int, but read inf");
    CHECK(numbers_read("float", "It is -nan") == "line 1: expected a float, but read -nan");
    CHECK(numbers_read("float", "1e99999999999999999999").starts_with("line 1: expected a float"));
    CHECK(numbers_read("int", "Enter n:") == "an int is missing; the output has no number");
    CHECK(numbers_read("int", "Enter 2 numbers: 12") ==
          "expected 1 number, but the output has 2 numbers: 2, 12 (those in prompts count too)");
    CHECK(numbers_read("list<int>", "-1") == "line 1: expected the number of items, but read -1");
    CHECK(numbers_read("list<int>", "9e18 5") ==
          "answer[1]: an int is missing; the output has 2 numbers: 9e18, 5");
    CHECK(numbers_read("map<int,int>", "2: 1 1, 1 2") == "line 1: the key 1 occurs twice");
}

TEST_CASE("words never change a verdict, and a changed, extra or missing number always does") {
    Random random(1);
    for (int round = 0; round < 2000; ++round) {
        Words numbers(static_cast<std::size_t>(random.between(1, 5)));
        for (std::string& number : numbers) number = random_printed_number(random);
        const std::string expected = among_words(numbers, random);
        const std::string right = among_words(numbers, random);
        const auto place = numbers.begin() + static_cast<long>(random.below(numbers.size()));
        switch (random.below(4)) {
        case 0:
            numbers.erase(place);
            break;
        case 1:
            numbers.insert(place, random_printed_number(random));
            break;
        case 2:
            *place = place->starts_with('-') ? place->substr(1) : '-' + *place;
            break;
        default:
            place->back() = place->back() == '1' ? '2' : '1';
        }
        const std::string wrong = among_words(numbers, random);
        CAPTURE(expected);
        CAPTURE(right);
        CAPTURE(wrong);
        REQUIRE(number_difference(expected, right) == "same");
        REQUIRE(number_difference(expected, wrong) != "same");
    }
}

TEST_CASE("a typed answer is read back exactly from among words, and not with a number more or less") {
    const Type type = testing::answer_type("list<P{id: int, share: float}>");
    Random random(2);
    for (int round = 0; round < 500; ++round) {
        Value::Items items(random.below(4));
        for (Value& item : items) {
            const auto id = static_cast<std::int64_t>(random.next()) >> random.below(64);
            item = Value(Value::Items{Value(id), Value(std::ldexp(random.fraction() - 0.5, round - 250))});
        }
        const Value answer(items);
        Words numbers = split_words(write_text(type, answer));
        REQUIRE(read_numbers(type, among_words(numbers, random)).value == answer);
        random.one_in(2) ? numbers.pop_back() : numbers.push_back("0");
        REQUIRE(!read_numbers(type, among_words(numbers, random)).value);
    }
}

TEST_CASE("any text has the same numbers as itself and as its key") {
    Random random(3);
    for (int round = 0; round < 5000; ++round) {
        std::string text;
        while (!random.one_in(15)) text += random.pick(std::string_view("00159,,..--+eEx $\n\xe2"));
        CAPTURE(text);
        REQUIRE(number_difference(text, text) == "same");
        REQUIRE(number_difference(text, text + " 1") != "same");
        REQUIRE(number_difference(numbers_key(text), text) == "same");
    }
}

}  // namespace
}  // namespace judge::value
