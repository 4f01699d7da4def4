#include <doctest/doctest.h>

#include <bit>
#include <cmath>

#include "base/strings.hpp"
#include "examples.hpp"
#include "value/comparison.hpp"
#include "value/generation.hpp"
#include "value/text_layout.hpp"

using namespace judge;
using namespace judge::value;

namespace {

std::string random_type_text(Random& random, int depth, int& records, bool inside_optional = false) {
    const std::vector<std::string> scalars{"int", "char", "string", "float", "bool"};
    switch (depth == 0 ? 0 : random.below(inside_optional ? 4 : 5)) {
    case 0:
        return random.pick(scalars);
    case 1:
        return "list<" + random_type_text(random, depth - 1, records) + ">";
    case 2: {
        const std::string& key = scalars[random.below(3)];
        return "map<" + key + "," + random_type_text(random, depth - 1, records) + ">";
    }
    case 3: {
        const std::string name = "R" + std::to_string(++records);
        std::vector<std::string> fields;
        for (auto i = random.between(1, 3); i > 0; --i) {
            fields.push_back("f" + std::to_string(i) + ": " + random_type_text(random, depth - 1, records));
        }
        return name + "{" + join(fields, ", ") + "}";
    }
    default:
        return "optional<" + random_type_text(random, depth - 1, records, true) + ">";
    }
}

/// Gives every scalar the values that are hardest to carry.
void make_awkward(Type& type, Random& random) {
    if (type.kind == Kind::integer) type.constraints.range = Range{{INT64_MIN}, {INT64_MAX}};
    if (type.kind == Kind::real && random.one_in(2))
        type.constraints.real_range = RealRange{-1.7e308, 1.7e308};
    if (type.kind == Kind::character) type.constraints.alphabet = random.one_in(2) ? U" \"1\\" : U"-0a";
    if (type.kind == Kind::string)
        type.constraints.alphabet = random.one_in(2) ? U"\t \"1\\é\U0001F600" : U"01";
    for (Type& part : type.parts) make_awkward(part, random);
}

}  // namespace

TEST_CASE("any valid value survives JSON and the text layout") {
    Random random(2);
    for (int round = 0; round < 1500; ++round) {
        int records = 0;
        const std::string first = random_type_text(random, 3, records);
        const std::string text = "a: " + first + ", b: " + random_type_text(random, 2, records) + " -> int";
        CAPTURE(text);
        Signature signature = parse_signature("f", text);
        REQUIRE(signature_text(signature) == text);
        make_awkward(signature.input, random);
        const Type& type = signature.input;
        const Value value = generate_input(signature, random.between(0, 4), random);

        const std::string json = json_text(type, value);
        CAPTURE(json);
        REQUIRE(json == compact_json(to_json(type, value)));
        REQUIRE(from_json(type, parse_json(json), "") == value);
        REQUIRE_FALSE(find_difference(type, value, value, 0));

        const std::string layout = write_text(type, value);
        for (const std::string& printed : {layout, replace_all(layout, "\n", "\r\n"), layout + " \n\n",
                                           layout.substr(0, layout.size() - 1)}) {
            CAPTURE(printed);
            const Reading reading = read_text(type, printed);
            REQUIRE(reading.reason == "");
            REQUIRE(*reading.value == value);
        }
    }
}

TEST_CASE("every finite float is written without an exponent, and reads back the same") {
    Random random(3);
    const Type type{.kind = Kind::real};
    for (int round = 0; round < 5000; ++round) {
        const auto number = std::bit_cast<double>(random.next() >> random.below(3) * 10);
        if (!std::isfinite(number)) continue;
        const std::string text = write_text(type, Value(number));
        REQUIRE(text.find_first_not_of("-0123456789.\n") == std::string::npos);
        REQUIRE(read_text(type, text).value->as_float() == number);
    }
    CHECK(float_text(25) == "25");
    CHECK(float_text(1e-7) == "0.0000001");
}
