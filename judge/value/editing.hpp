#pragma once

// Changes to an input that keep its parameters in step with each other.

#include <functional>
#include <vector>

#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

/// The indexes that lead from an input to one of its parts. An optional takes no step.
using Path = std::vector<std::size_t>;

/// Null if there is no such part.
const Value* part_at(const Value& input, const Path& path);
Value* part_at(Value& input, const Path& path);

/// Calls `visit` on a value and then on each of its parts. Optionals are looked through.
void for_each_part(const Type& type, Value& value, const std::function<void(const Type&, Value&)>& visit);

/// Consecutive items of a list or map, or characters of a string.
struct Span {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// The ways to take a span out of the collection of this type at `path`. Collections whose length is tied to
/// it lose the same span, and a parameter that counts it is lowered. Further ways renumber the indexes into
/// it, and cut parameters that only happen to be as long. They may break other constraints.
std::vector<Value> without_span(const Signature& signature, const Value& input, const Type& type,
                                const Path& path, Span span);

/// Pulls numbers and lengths back under bounds that name a parameter, and restores declared order.
void restore_ties(const Signature& signature, Value& input);

}  // namespace judge::value
