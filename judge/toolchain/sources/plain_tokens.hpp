#pragma once

// Reduces source text to what a copier cannot change cheaply.

#include <cstdint>
#include <string_view>
#include <vector>

#include "toolchain/sources/tokens.hpp"

namespace judge::toolchain {

struct PlainToken {
    std::uint64_t hash = 0;      // of its text, or of its kind for a string or a type
    std::uint32_t line = 0;      // from 1
    bool is_name = false;        // the author chose it, so only where it recurs says anything
    std::uint64_t spelling = 0;  // tells apart the strings, numbers and types that `hash` makes alike
};

/// Up to `limit` tokens. Comments, docstrings, imports, qualifiers, and the marks that a formatter may add or
/// remove (braces, semicolons, grouping brackets, last commas) are left out. It accepts any text.
std::vector<PlainToken> plain_tokens(std::string_view text, const Syntax& syntax, std::size_t limit);

/// Adds a number to a hash. It is the same on every machine, and so are the rankings built on it.
std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t number);

}  // namespace judge::toolchain
