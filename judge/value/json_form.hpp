#pragma once

#include <string>

#include "base/json.hpp"
#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

Json to_json(const Type& type, const Value& value);

/// Throws InputError that names the field, starting from `path`: "input.symbols[2].frequency: expected ...".
Value from_json(const Type& type, const Json& json, const std::string& path);

/// The same text as compact_json(to_json(...)), many times faster on large values.
std::string json_text(const Type& type, const Value& value);

/// For messages and terminals: JSON with spaces on one line, safe to print, cut to about `limit` bytes.
std::string brief(const Type& type, const Value& value, std::size_t limit = 60);

}  // namespace judge::value
