#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge::exchange {

/// What an import or an export passed over or decided, for the user.
using Notes = std::vector<std::string>;

/// A value in a YAML file. Every error is an InputError that names the file, the line and the key.
class Settings {
public:
    /// The file holds a map, or nothing.
    static Settings parse(std::string_view text, const std::string& file_name);

    /// False for a key that is missing or has no value.
    explicit operator bool() const { return kind_ != Kind::absent; }
    bool is_map() const { return kind_ == Kind::map; }
    bool is_list() const { return kind_ == Kind::list; }

    const std::string& key() const { return key_; }
    const Settings& operator[](std::string_view key) const;

    /// A map's members or a list's items.
    const std::vector<Settings>& parts() const { return parts_; }

    std::string text(const std::string& fallback = "") const;
    std::optional<double> number(double low, double high) const;
    bool flag(bool fallback) const;

    /// The items of a list, or the words of a text.
    std::vector<std::string> words() const;

    /// The text, which must be one of `choices`.
    std::string choice(const std::vector<std::string>& choices, const std::string& fallback) const;

    /// A key that looks like a misspelling of one in `known` is an error; any other unknown key is noted.
    void check_keys(const std::vector<std::string>& known, Notes& notes) const;

    [[noreturn]] void refuse(const std::string& cause) const;

private:
    friend class SettingsReader;
    enum class Kind { absent, scalar, list, map };

    Kind kind_ = Kind::absent;
    std::string place_;
    std::string key_;
    std::string scalar_;
    std::vector<Settings> parts_;
};

}  // namespace judge::exchange
