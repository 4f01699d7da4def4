#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace judge::value {

/// A value of some Type, which is needed to interpret it.
///
/// A char is a string of one byte. A list is its items and a record its fields in order. A map is a list of
/// (key, value) records by ascending key. An optional is `none`, or else the value itself.
class Value {
public:
    using Items = std::vector<Value>;

    Value() = default;
    explicit Value(bool truth) : data_(truth) {}
    explicit Value(std::int64_t number) : data_(number) {}
    explicit Value(double number) : data_(number) {}
    explicit Value(std::string text) : data_(std::move(text)) {}
    explicit Value(const char* text) : data_(std::string(text)) {}
    explicit Value(Items items) : data_(std::move(items)) {}

    bool is_none() const { return std::holds_alternative<std::monostate>(data_); }
    bool is_text() const { return std::holds_alternative<std::string>(data_); }
    bool has_items() const { return std::holds_alternative<Items>(data_); }

    bool as_bool() const { return std::get<bool>(data_); }
    std::int64_t as_int() const { return std::get<std::int64_t>(data_); }
    double as_float() const { return std::get<double>(data_); }
    const std::string& text() const { return std::get<std::string>(data_); }
    const Items& items() const { return std::get<Items>(data_); }
    Items& items() { return std::get<Items>(data_); }
    const Value& operator[](std::size_t index) const { return items()[index]; }

    bool operator==(const Value& other) const;
    bool operator<(const Value& other) const;

    /// One for each scalar, byte of text and container: roughly how much there is to store or show.
    std::size_t bulk() const;

private:
    std::variant<std::monostate, bool, std::int64_t, double, std::string, Items> data_;
};

/// Puts a map's entries in key order. Returns a key that occurs twice, or null.
const Value* sort_entries(Value::Items& entries);

}  // namespace judge::value
