#pragma once

// The order in which shrinking moves: fewer elements first, then plainer values.

#include <compare>
#include <cstdint>
#include <string>

#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

struct Complexity {
    std::int64_t elements = 0;    // the items of every list and map, and the characters of every string
    std::uint64_t magnitude = 0;  // how far the scalars are from 0 and 'a'; it stops growing at its maximum

    auto operator<=>(const Complexity&) const = default;
};

Complexity complexity_of(const Type& type, const Value& value);

/// A total order: values of equal complexity are ordered by their contents.
bool is_simpler(const Type& type, const Value& one, const Value& other);

/// Small letters, capitals, digits, the space, the rest of printable ASCII, and then all others.
std::uint64_t character_rank(char32_t character);

/// The characters of a char or string type that shrinking may put in, the plainest first.
std::u32string plain_characters(const Type& type);

}  // namespace judge::value
