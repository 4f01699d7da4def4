#include "value/simplicity.hpp"

#include <algorithm>
#include <cmath>

#include "base/utf8.hpp"
#include "value/text_layout.hpp"

namespace judge::value {
namespace {

constexpr std::uint64_t weight_of_a_decimal = 1'000'000'000;

std::uint64_t int_magnitude(std::int64_t number) {
    const auto bits = static_cast<std::uint64_t>(number);
    return number < 0 ? 1 - bits : bits;
}

std::uint64_t float_magnitude(double number) {
    const std::string text = float_text(number);
    const std::size_t point = text.find('.');
    const std::size_t decimals = point == std::string::npos ? 0 : text.size() - point - 1;
    return decimals * weight_of_a_decimal +
           int_magnitude(static_cast<std::int64_t>(std::clamp(number * 10, -1e18, 1e18)));
}

void add_complexity(const Type& type, const Value& value, Complexity& total) {
    const auto add = [&](std::uint64_t magnitude) {
        total.magnitude += std::min(magnitude, UINT64_MAX - total.magnitude);
    };
    switch (type.kind) {
    case Kind::integer:
        return add(int_magnitude(value.as_int()));
    case Kind::real:
        return add(float_magnitude(value.as_float()));
    case Kind::boolean:
        return add(value.as_bool() ? 1 : 0);
    case Kind::character:
    case Kind::string:
        for (const char32_t character : to_code_points(value.text())) {
            add(character_rank(character));
            if (type.kind == Kind::string) ++total.elements;
        }
        return;
    case Kind::optional:
        if (value.is_none()) return;
        add(1);
        return add_complexity(type.element(), value, total);
    case Kind::record:
        for (std::size_t i = 0; i < type.parts.size(); ++i) add_complexity(type.parts[i], value[i], total);
        return;
    case Kind::list:
    case Kind::map:
        total.elements += static_cast<std::int64_t>(value.items().size());
        for (const Value& item : value.items()) add_complexity(type.element(), item, total);
    }
}

}  // namespace

Complexity complexity_of(const Type& type, const Value& value) {
    Complexity total;
    add_complexity(type, value, total);
    return total;
}

bool is_simpler(const Type& type, const Value& one, const Value& other) {
    const auto order = complexity_of(type, one) <=> complexity_of(type, other);
    return order == 0 ? one < other : order < 0;
}

std::uint64_t character_rank(char32_t character) {
    if (character >= 'a' && character <= 'z') return character - 'a';
    if (character >= 'A' && character <= 'Z') return 26 + character - 'A';
    if (character >= '0' && character <= '9') return 52 + character - '0';
    return character >= ' ' ? 62 + character - ' ' : 200 + character;
}

std::u32string plain_characters(const Type& type) {
    std::u32string characters = type.constraints.alphabet;
    if (characters.empty()) characters = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ";
    std::sort(characters.begin(), characters.end(),
              [](char32_t a, char32_t b) { return character_rank(a) < character_rank(b); });
    return characters;
}

}  // namespace judge::value
