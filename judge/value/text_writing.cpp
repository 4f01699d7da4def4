#include <algorithm>
#include <array>
#include <charconv>

#include "value/text_layout.hpp"

namespace judge::value {
namespace {

bool may_break_lines(const Type& type) {
    const bool declared = type.is_text() && !type.constraints.alphabet.empty();
    return (declared && (type.allows('\n') || type.allows('\r'))) ||
           std::any_of(type.parts.begin(), type.parts.end(), may_break_lines);
}

void append_scalar(const Type& type, const Value& value, std::string& text) {
    if (type.kind == Kind::integer) {
        text += std::to_string(value.as_int());
    } else if (type.kind == Kind::real) {
        text += float_text(value.as_float());
    } else if (type.kind == Kind::boolean) {
        text += value.as_bool() ? "true" : "false";
    } else {
        text += value.text();
    }
}

/// A list of numbers or a one-line record.
void append_row(const Type& type, const Value& value, std::string& text) {
    for (std::size_t i = 0; i < value.items().size(); ++i) {
        if (i > 0) text += ' ';
        append_scalar(type.kind == Kind::list ? type.element() : type.parts[i], value[i], text);
    }
    text += '\n';
}

void append_lines(const Type& type, const Value& value, std::string& text) {
    if (type.is_scalar()) {
        append_scalar(type, value, text);
        text += '\n';
    } else if (type.kind == Kind::optional) {
        text += value.is_none() ? "none\n" : "some\n";
        if (!value.is_none()) append_lines(type.element(), value, text);
    } else if (type.kind == Kind::record) {
        for (std::size_t i = 0; i < type.parts.size(); ++i) append_lines(type.parts[i], value[i], text);
    } else {
        text += std::to_string(value.items().size()) + '\n';
        if (type.element().is_number()) return append_row(type, value, text);
        const auto append_item = is_one_line_record(type.element()) ? append_row : append_lines;
        for (const Value& item : value.items()) append_item(type.element(), item, text);
    }
}

}  // namespace

bool is_one_line_record(const Type& type) {
    if (type.kind != Kind::record) return false;
    return std::all_of(type.parts.begin(), type.parts.end(), [&](const Type& field) {
        return field.is_scalar() && (field.kind != Kind::string || &field == &type.parts.back());
    });
}

bool has_text_layout(const Signature& signature) {
    return signature.raw || !(may_break_lines(signature.input) || may_break_lines(signature.answer));
}

std::string float_text(double number) {
    std::array<char, 400> digits;  // the smallest double has 324 digits after the point
    char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::fixed).ptr;
    return {digits.data(), end};
}

std::string write_text(const Type& type, const Value& value) {
    std::string text;
    append_lines(type, value, text);
    return text;
}

}  // namespace judge::value
