#include "toolchain/running/wire.hpp"

#include <fmt/core.h>

#include <bit>
#include <cmath>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace judge::toolchain {
namespace {

using value::Kind;
using value::Type;
using value::Value;

constexpr std::size_t length_bytes = 4;

void put_number(std::string& out, std::uint64_t number, std::size_t size) {
    char bytes[8];
    for (std::size_t i = 0; i < sizeof bytes; ++i) bytes[i] = static_cast<char>(number >> (8 * i));
    out.append(bytes, size);
}

std::uint64_t little_endian(std::string_view bytes) {
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        number |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
    }
    return number;
}

void put_value(std::string& out, const Type& type, const Value& value) {
    switch (type.kind) {
    case Kind::integer:
        return put_number(out, static_cast<std::uint64_t>(value.as_int()), 8);
    case Kind::real:
        return put_number(out, std::bit_cast<std::uint64_t>(value.as_float()), 8);
    case Kind::boolean:
        return put_number(out, value.as_bool() ? 1 : 0, 1);
    case Kind::string:
        put_number(out, value.text().size(), length_bytes);
        [[fallthrough]];
    case Kind::character:
        out += value.text();
        return;
    case Kind::list:
    case Kind::map:
        put_number(out, value.items().size(), length_bytes);
        for (const Value& item : value.items()) put_value(out, type.element(), item);
        return;
    case Kind::optional:
        put_number(out, value.is_none() ? 0 : 1, 1);
        if (!value.is_none()) put_value(out, type.element(), value);
        return;
    case Kind::record:
        for (std::size_t i = 0; i < type.parts.size(); ++i) put_value(out, type.parts[i], value[i]);
        return;
    }
}

/// Unwinds the reader, which builds up the place on its way out.
struct WireFlaw {
    std::string returned;
    std::string expected;
    std::string place;
};

struct WireGarbled {};

class WireReader {
public:
    explicit WireReader(std::string_view bytes) : rest_(bytes) {}

    bool at_end() const { return rest_.empty(); }

    Value read(const Type& type) {
        switch (type.kind) {
        case Kind::integer:
            return Value(static_cast<std::int64_t>(number(8)));
        case Kind::real:
            return read_float();
        case Kind::boolean:
            return Value(number(1) != 0);
        case Kind::character:
            return read_text(1, "an ASCII character");
        case Kind::string:
            return read_text(number(length_bytes), "UTF-8 text");
        case Kind::list:
            return Value(read_items(type));
        case Kind::map:
            return read_map(type);
        case Kind::optional:
            return number(1) == 0 ? Value() : read(type.element());
        case Kind::record:
            break;
        }
        return read_record(type);
    }

private:
    std::string_view take(std::size_t size) {
        if (size > rest_.size()) throw WireGarbled{};
        const std::string_view bytes = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return bytes;
    }

    std::uint64_t number(std::size_t size) { return little_endian(take(size)); }

    Value read_float() {
        const auto real = std::bit_cast<double>(number(8));
        if (std::isfinite(real)) return Value(real);
        throw WireFlaw{std::isnan(real) ? "NaN" : real > 0 ? "infinity" : "-infinity", "a finite float"};
    }

    Value read_text(std::size_t size, const char* expected) {
        const std::string_view text = take(size);
        if (!is_utf8(text)) throw WireFlaw{quote(text), expected};
        return Value(std::string(text));
    }

    Value::Items read_items(const Type& type) {
        const std::size_t count = number(length_bytes);
        if (count > rest_.size()) throw WireGarbled{};
        Value::Items items;
        try {
            items.reserve(count);
            while (items.size() < count) items.push_back(read(type.element()));
        } catch (WireFlaw& flaw) {
            flaw.place.insert(0, fmt::format("[{}]", items.size()));
            throw;
        }
        return items;
    }

    Value read_map(const Type& type) {
        Value::Items entries = read_items(type);
        if (const Value* key = value::sort_entries(entries)) {
            const std::string shown = key->is_text() ? quote(key->text()) : std::to_string(key->as_int());
            throw WireFlaw{fmt::format("the key {} twice", shown), "a map"};
        }
        return Value(std::move(entries));
    }

    Value read_record(const Type& type) {
        Value::Items fields;
        try {
            fields.reserve(type.parts.size());
            for (const Type& part : type.parts) fields.push_back(read(part));
        } catch (WireFlaw& flaw) {
            flaw.place.insert(0, "." + type.field_names[fields.size()]);
            throw;
        }
        return Value(std::move(fields));
    }

    std::string_view rest_;
};

Reply decode_answer(const Type& type, std::string_view bytes) {
    try {
        WireReader reader(bytes);
        Value answer = reader.read(type);
        if (reader.at_end()) return {Reply::Kind::answer, std::move(answer), ""};
    } catch (const WireFlaw& flaw) {
        const std::string place = flaw.place.empty() ? "" : " in answer" + flaw.place;
        return {Reply::Kind::unreadable,
                {},
                fmt::format("returned {}{}, expected {}", flaw.returned, place, flaw.expected)};
    } catch (const WireGarbled&) {
    }
    return {};
}

}  // namespace

std::string encode_wire(const Type& type, const Value& value) {
    std::string bytes;
    put_value(bytes, type, value);
    return bytes;
}

Reply decode_reply(const Type& type, std::string_view bytes) {
    if (bytes.empty()) return {};
    const char kind = bytes.back();
    bytes.remove_suffix(1);
    if (kind == 'A') return decode_answer(type, bytes);
    if ((kind != 'U' && kind != 'C') || bytes.size() < length_bytes) return {};
    const std::size_t length = little_endian(bytes.substr(bytes.size() - length_bytes));
    bytes.remove_suffix(length_bytes);
    if (length > bytes.size()) return {};
    const std::string message =
        replace_all(elide_middle(bytes.substr(bytes.size() - length), 500), "\n", " ");
    return {kind == 'U' ? Reply::Kind::unreadable : Reply::Kind::uncallable, {}, printable(message)};
}

bool is_big_integer(const Type& type) {
    constexpr std::int64_t exact = std::int64_t{1} << 53;
    const auto& range = type.constraints.range;
    return type.kind == Kind::integer && range && (range->low.offset < -exact || range->high.offset > exact);
}

std::string wire_schema(const Type& type) {
    switch (type.kind) {
    case Kind::list:
        return "list " + wire_schema(type.element());
    case Kind::optional:
        return "optional " + wire_schema(type.element());
    case Kind::map:
        return fmt::format("map {} {}", wire_schema(type.key()), wire_schema(type.mapped()));
    case Kind::record:
        break;
    default:
        return is_big_integer(type) ? "bigint" : value::type_name(type);
    }
    std::string text =
        fmt::format("record {} {}", type.name.empty() ? "Input" : type.name, type.parts.size());
    for (std::size_t i = 0; i < type.parts.size(); ++i) {
        text += fmt::format(" {} {}", type.field_names[i], wire_schema(type.parts[i]));
    }
    return text;
}

}  // namespace judge::toolchain
