#pragma once

// Source files that build or inspect a Json include <nlohmann/json.hpp> themselves.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

using Json = nlohmann::ordered_json;

/// Throws InputError, with the line and column, for broken JSON, a repeated key or too deep a nesting.
Json parse_json(std::string_view text);

/// Like parse_json, but each item of the list that is the document, or its member `key`, goes to `take` as
/// soon as it is read, and stands as null in the result. A large file is then never held as one tree.
Json parse_json_items(std::string_view text, const std::string& key,
                      const std::function<void(const Json&)>& take);

/// Reads, decodes and parses a user's file. Errors name it.
Json read_json_file(const std::filesystem::path& path, std::size_t limit);

/// On one line. Stray bytes in strings become U+FFFD, so the result is always valid.
std::string compact_json(const Json& json);

/// For people and diffs: what fits in `width` columns stays on one line. Ends in a newline.
std::string pretty_json(const Json& json, std::size_t width = 120);

/// For messages: `the string "abc"`, `a list`, `null`.
std::string describe_json(const Json& json);

/// A number without a fraction where it has none, as scores are written.
Json json_number(double number);

/// Reads the members of one object of a stored format. Every error is an InputError that names the key.
class JsonObject {
public:
    /// Refuses anything but an object, and any key outside `keys` (with a suggestion).
    JsonObject(const Json& json, const std::vector<std::string>& keys);

    /// Null if the key is absent.
    const Json* find(const std::string& key) const;
    const Json& at(const std::string& key) const;

    // Without a fallback, the key is required.
    std::string text(const std::string& key, std::optional<std::string> fallback = {}) const;
    bool flag(const std::string& key, std::optional<bool> fallback = {}) const;
    double number(const std::string& key, double low, double high, std::optional<double> fallback = {}) const;
    std::int64_t integer(const std::string& key, std::int64_t low, std::int64_t high,
                         std::optional<std::int64_t> fallback = {}) const;

    /// The index of the value in `choices`; the first is the default.
    std::size_t choice(const std::string& key, const std::vector<std::string>& choices) const;

    // An absent key is an empty list.
    const Json& list(const std::string& key) const;
    std::vector<std::string> texts(const std::string& key) const;

private:
    const Json& json_;
};

/// Refuses a stored object whose "format" is newer than `newest`, naming `what`. Call it before looking at
/// other keys, since a newer format may have new ones.
void check_format(const Json& json, int newest, std::string_view what);

}  // namespace judge
