#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "value/json_form.hpp"

namespace judge::value {
namespace {

std::string key_text(const Value& key) {
    return key.is_text() ? key.text() : std::to_string(key.as_int());
}

void append_json_string(const std::string& text, std::string& json) {
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), is_plain)) {
        json.append(1, '"').append(text).append(1, '"');
    } else {
        json += compact_json(text);
    }
}

void append_json(const Type& type, const Value& value, std::string& json) {
    if (value.is_none()) {
        json += "null";
    } else if (type.kind == Kind::optional) {
        append_json(type.element(), value, json);
    } else if (type.kind == Kind::integer) {
        json += std::to_string(value.as_int());
    } else if (type.is_text()) {
        append_json_string(value.text(), json);
    } else if (type.is_scalar()) {
        json += compact_json(to_json(type, value));
    } else {
        json += type.kind == Kind::list ? '[' : '{';
        for (std::size_t i = 0; i < value.items().size(); ++i) {
            if (i > 0) json += ',';
            if (type.kind == Kind::list) {
                append_json(type.element(), value[i], json);
                continue;
            }
            const bool is_map = type.kind == Kind::map;
            append_json_string(is_map ? key_text(value[i][0]) : type.field_names[i], json);
            json += ':';
            append_json(is_map ? type.mapped() : type.parts[i], is_map ? value[i][1] : value[i], json);
        }
        json += type.kind == Kind::list ? ']' : '}';
    }
}

std::string brief_string(const std::string& text, std::size_t limit) {
    const std::size_t room = std::max<std::size_t>(limit, 12);
    if (text.size() <= room) return quote(text, room);
    return quote(text, std::clamp<std::size_t>(room, 34, 54) - 22) + " (" +
           counted(utf8_length(text), "character") + ")";
}

std::string brief_record(const Type& type, const Value& value, std::size_t limit) {
    std::vector<std::string> fields;
    for (std::size_t i = 0; i < type.parts.size(); ++i) {
        // A short field leaves its share of the room to the later ones.
        fields.push_back('"' + type.field_names[i] +
                         "\": " + brief(type.parts[i], value[i], limit / (type.parts.size() - i)));
        limit -= std::min(limit, fields.back().size());
    }
    return "{" + join(fields, ", ") + "}";
}

std::string brief_collection(const Type& type, const Value& value, std::size_t limit) {
    const bool is_map = type.kind == Kind::map;
    std::string text;
    for (const Value& item : value.items()) {
        if (!text.empty()) text += ", ";
        if (text.size() >= limit && !text.empty()) {
            text += "... (" + counted(value.items().size(), "item") + ")";
            break;
        }
        const std::size_t room = std::max<std::size_t>(limit - text.size(), 60);
        text += is_map ? quote(key_text(item[0]), room) + ": " + brief(type.mapped(), item[1], room)
                       : brief(type.element(), item, room);
    }
    return is_map ? "{" + text + "}" : "[" + text + "]";
}

}  // namespace

Json to_json(const Type& type, const Value& value) {
    switch (type.kind) {
    case Kind::integer:
        return value.as_int();
    case Kind::real:
        return value.as_float();
    case Kind::boolean:
        return value.as_bool();
    case Kind::character:
    case Kind::string:
        return value.text();
    case Kind::optional:
        return value.is_none() ? Json() : to_json(type.element(), value);
    case Kind::list: {
        Json::array_t items;
        items.reserve(value.items().size());
        for (const Value& item : value.items()) items.push_back(to_json(type.element(), item));
        return items;
    }
    case Kind::map:
    case Kind::record:
        break;
    }
    Json::object_t members;
    members.reserve(value.items().size());
    for (std::size_t i = 0; i < value.items().size(); ++i) {
        if (type.kind == Kind::map) {
            members.emplace_back(key_text(value[i][0]), to_json(type.mapped(), value[i][1]));
        } else {
            members.emplace_back(type.field_names[i], to_json(type.parts[i], value[i]));
        }
    }
    return members;
}

std::string json_text(const Type& type, const Value& value) {
    std::string json;
    append_json(type, value, json);
    return json;
}

std::string brief(const Type& type, const Value& value, std::size_t limit) {
    if (value.is_text()) return brief_string(value.text(), limit);
    if (!value.has_items()) return json_text(type, value);
    if (type.kind == Kind::optional) return brief(type.element(), value, limit);
    return type.kind == Kind::record ? brief_record(type, value, limit)
                                     : brief_collection(type, value, limit);
}

}  // namespace judge::value
