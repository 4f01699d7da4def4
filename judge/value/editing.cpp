#include "value/editing.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "value/constraints.hpp"

namespace judge::value {
namespace {

/// In a collection too short for it, the span moves towards the start.
void erase_span(Value& collection, Span span) {
    const auto length = static_cast<std::size_t>(length_of(collection));
    const std::size_t count = std::min(span.count, length);
    const std::size_t first = std::min(span.first, length - count);
    if (collection.is_text()) {
        collection = Value(to_utf8(to_code_points(collection.text()).erase(first, count)));
    } else {
        const auto start = collection.items().begin() + static_cast<std::ptrdiff_t>(first);
        collection.items().erase(start, start + static_cast<std::ptrdiff_t>(count));
    }
}

/// The parameter that fixes the length of this collection or the value of this number: perhaps itself.
std::optional<std::size_t> ruling_parameter(const Type& input, const Type& type) {
    const auto& range = type.has_length() ? type.constraints.length : type.constraints.range;
    if (range && range->low.parameter && range->low == range->high)
        return ruling_parameter(input, input.parts[*range->low.parameter]);
    for (std::size_t i = 0; i < input.parts.size(); ++i) {
        if (&input.parts[i] == &type) return i;
    }
    return std::nullopt;
}

bool is_index_under(const Type& input, const Type& type, std::size_t ruler) {
    const auto& range = type.constraints.range;
    return range && range->high.parameter && !range->low.parameter &&
           ruling_parameter(input, input.parts[*range->high.parameter]) == ruler;
}

Value renumbered(const Type& type, Value input, std::size_t ruler, Span span) {
    for_each_part(type, input, [&](const Type& part, Value& value) {
        if (!is_index_under(type, part, ruler)) return;
        const std::int64_t end =
            part.constraints.range->low.offset + static_cast<std::int64_t>(span.first + span.count);
        if (value.as_int() >= end) value = Value(value.as_int() - static_cast<std::int64_t>(span.count));
    });
    return input;
}

}  // namespace

const Value* part_at(const Value& input, const Path& path) {
    const Value* part = &input;
    for (const std::size_t step : path) {
        if (!part->has_items() || step >= part->items().size()) return nullptr;
        part = &(*part)[step];
    }
    return part;
}

Value* part_at(Value& input, const Path& path) {
    return const_cast<Value*>(part_at(std::as_const(input), path));
}

void for_each_part(const Type& type, Value& value, const std::function<void(const Type&, Value&)>& visit) {
    if (value.is_none()) return;
    if (type.kind == Kind::optional) return for_each_part(type.element(), value, visit);
    visit(type, value);
    for (std::size_t i = 0; value.has_items() && i < value.items().size(); ++i)
        for_each_part(type.kind == Kind::record ? type.parts[i] : type.element(), value.items()[i], visit);
}

std::vector<Value> without_span(const Signature& signature, const Value& input, const Type& type,
                                const Path& path, Span span) {
    const Type& parameters = signature.input;
    const std::optional<std::size_t> ruler = ruling_parameter(parameters, type);
    std::vector<Value> ways{input};
    if (!ruler) {
        erase_span(*part_at(ways[0], path), span);
        return ways;
    }
    for_each_part(parameters, ways[0], [&](const Type& part, Value& value) {
        if (ruling_parameter(parameters, part) != ruler) return;
        if (part.has_length()) erase_span(value, span);
        if (part.kind == Kind::integer) value = Value(value.as_int() - static_cast<std::int64_t>(span.count));
    });

    Value in_step = ways[0];
    const std::int64_t length = length_of(*part_at(input, path));
    for (std::size_t i = 0; i < parameters.parts.size(); ++i) {
        if (parameters.parts[i].has_length() && length_of(in_step[i]) == length)
            erase_span(in_step.items()[i], span);
    }
    if (in_step != ways[0]) ways.push_back(std::move(in_step));
    if (Value shifted = renumbered(parameters, ways[0], *ruler, span); shifted != ways[0])
        ways.insert(ways.begin(), std::move(shifted));
    for (Value& way : ways) restore_ties(signature, way);
    return ways;
}

void restore_ties(const Signature& signature, Value& input) {
    const auto end_of = [&](const Bound& bound) { return resolve(bound, input.items()); };
    for_each_part(signature.input, input, [&](const Type& type, Value& value) {
        const Constraints& declared = type.constraints;
        if (const auto& range = declared.range; range && (range->low.parameter || range->high.parameter))
            value = Value(std::max(end_of(range->low), std::min(end_of(range->high), value.as_int())));
        if (declared.length && declared.length->high.parameter) {
            const std::int64_t longest = std::max<std::int64_t>(end_of(declared.length->high), 0);
            if (const std::int64_t excess = length_of(value) - longest; excess > 0)
                erase_span(value, {SIZE_MAX, static_cast<std::size_t>(excess)});
        }
        if (type.kind == Kind::map) sort_entries(value.items());
        if (declared.sorted) std::stable_sort(value.items().begin(), value.items().end());
    });
}

}  // namespace judge::value
