#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "value/flaw.hpp"
#include "value/json_form.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

Value read_json(const Type& type, const Json& json);

[[noreturn]] void refuse_json(std::string_view wanted, const Json& found) {
    throw Flaw{fmt::format("expected {}, but found {}", wanted, describe_json(found))};
}

Value read_json_int(const Json& json) {
    if (json.is_number_integer() && !(json.is_number_unsigned() && json.get<std::int64_t>() < 0)) {
        return Value(json.get<std::int64_t>());
    }
    // Some writers give 1e9 or 3.0 for a whole number; that is unambiguous while a double holds it exactly.
    const double number = json.is_number() ? json.get<double>() : 0.5;
    if (number != std::floor(number)) refuse_json("an int", json);
    if (std::abs(number) >= 0x1p53) refuse_json("an int of 64 bits, written in digits", json);
    return Value(static_cast<std::int64_t>(number));
}

Value read_json_key(const Type& type, const std::string& key) {
    if (type.kind != Kind::integer) return read_json(type, key);
    const auto number = parse_int(key);
    if (!number) refuse_json("an int as the key", key);
    return Value(*number);
}

Value read_json_list(const Type& element, const Json& json) {
    Value::Items items;
    items.reserve(json.size());
    try {
        for (const Json& item : json) items.push_back(read_json(element, item));
    } catch (Flaw& flaw) {
        flaw.inside_item(items.size());
        throw;
    }
    return Value(std::move(items));
}

Value read_json_map(const Type& type, const Json& json) {
    if (!json.is_object()) refuse_json("a " + type_name(type) + " as an object", json);
    Value::Items entries;
    for (auto member = json.begin(); member != json.end(); ++member) {
        Value::Items entry{read_json_key(type.key(), member.key())};
        try {
            entry.push_back(read_json(type.mapped(), *member));
        } catch (Flaw& flaw) {
            flaw.inside_entry(type, entry[0]);
            throw;
        }
        entries.emplace_back(std::move(entry));
    }
    if (const Value* repeat = sort_entries(entries)) {
        throw Flaw{"the key " + brief(type.key(), *repeat) + " occurs twice"};
    }
    return Value(std::move(entries));
}

Value read_json_record(const Type& type, const Json& json) {
    const std::vector<std::string>& names = type.field_names;
    if (json.is_object()) {
        for (auto member = json.begin(); member != json.end(); ++member) {
            if (std::find(names.begin(), names.end(), member.key()) != names.end()) continue;
            const std::string suggestion = did_you_mean(member.key(), names);
            throw Flaw{"unknown field " + quote(member.key()) +
                       (suggestion.empty() ? "; the fields are " + join(names, ", ") : suggestion)};
        }
    } else if (!json.is_array() || json.size() != names.size()) {
        refuse_json(fmt::format("an object with {} (or a list of {})", join(names, ", "), names.size()),
                    json);
    }
    Value::Items fields;
    fields.reserve(names.size());
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto member = json.is_object() ? json.find(names[i]) : json.begin() + static_cast<long>(i);
        if (member == json.end()) throw Flaw{"the field \"" + names[i] + "\" is missing"};
        try {
            fields.push_back(read_json(type.parts[i], *member));
        } catch (Flaw& flaw) {
            flaw.inside_field(type, i);
            throw;
        }
    }
    return Value(std::move(fields));
}

Value read_json(const Type& type, const Json& json) {
    switch (type.kind) {
    case Kind::integer:
        return read_json_int(json);
    case Kind::real:
        if (!json.is_number() || !std::isfinite(json.get<double>())) refuse_json("a float", json);
        return Value(json.get<double>());
    case Kind::boolean:
        if (!json.is_boolean()) refuse_json("true or false", json);
        return Value(json.get<bool>());
    case Kind::character:
        if (!json.is_string() || json.get_ref<const std::string&>().size() != 1) {
            refuse_json("a char (a string of one ASCII character)", json);
        }
        return Value(json.get<std::string>());
    case Kind::string:
        if (!json.is_string()) refuse_json("a string", json);
        return Value(json.get<std::string>());
    case Kind::list:
        if (!json.is_array()) refuse_json("a " + type_name(type), json);
        return read_json_list(type.element(), json);
    case Kind::map:
        return read_json_map(type, json);
    case Kind::optional:
        return json.is_null() ? Value() : read_json(type.element(), json);
    case Kind::record:
        break;
    }
    return read_json_record(type, json);
}

}  // namespace

Value from_json(const Type& type, const Json& json, const std::string& path) {
    try {
        return read_json(type, json);
    } catch (const Flaw& flaw) {
        throw InputError("{}", flaw.text(path));
    }
}

}  // namespace judge::value
