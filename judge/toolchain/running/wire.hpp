#pragma once

// What the judge and a function-style harness say to each other. The input is on stdin, and the reply on
// descriptor 3. Everything is little-endian:
//
//   int, float   8 bytes              string      a 4-byte length, then UTF-8
//   bool, char   1 byte               list, map   a 4-byte count, then each item, or each key and value
//   record       each field in turn   optional    the byte 0, or the byte 1 and then the value
//
// A reply's last byte tells its kind, so that a harness can give up part way. 'A' follows the answer. 'U'
// (the value has the wrong type) and 'C' (the function cannot be called) follow a message and the
// message's 4-byte length.

#include <optional>
#include <string>
#include <string_view>

#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::toolchain {

std::string encode_wire(const value::Type& type, const value::Value& value);

struct Reply {
    enum class Kind { answer, unreadable, uncallable, absent };
    Kind kind = Kind::absent;
    std::optional<value::Value> answer;
    std::string message;  // safe to print
};

/// Trusts nothing in `bytes`, and never throws.
Reply decode_reply(const value::Type& type, std::string_view bytes);

/// Whether an int's declared range passes what a double holds exactly.
bool is_big_integer(const value::Type& type);

/// The type in prefix form, for the harnesses that interpret it: `list record Symbol 2 name char count int`.
/// An int for which is_big_integer holds is `bigint`.
std::string wire_schema(const value::Type& type);

}  // namespace judge::toolchain
