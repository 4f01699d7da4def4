#include "exchange/exporting/flat_sources.hpp"

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/strings.hpp"

namespace judge::exchange {

void FlatSources::add(const fs::path& path, const std::string& flat_name) {
    if (names_.contains(path)) return;
    const auto found = locate(path);
    if (!found) throw JudgeError("the source file {} is missing", path.string());
    std::string name = flat_name;
    while (files_.contains(name))
        name.insert(name.rfind('.') == std::string::npos ? 0 : name.rfind('.'), "_");
    names_[path] = name;
    std::string& flat = files_[name];
    const std::string text = read_text_file(*found, max_source_bytes);
    for (const std::string_view line : split_lines(text))
        flat += with_flat_include(line, path.parent_path()) + '\n';
}

std::optional<fs::path> FlatSources::locate(const fs::path& path) const {
    if (path.is_absolute() || *path.begin() == "..") return std::nullopt;
    for (const auto& [prefix, folder] : roots_) {
        if (!prefix.empty() && *path.begin() != prefix) continue;
        const fs::path real = folder / (prefix.empty() ? path : path.lexically_relative(prefix));
        if (std::error_code error; fs::is_regular_file(real, error)) return real;
    }
    return std::nullopt;
}

std::string FlatSources::with_flat_include(std::string_view line, const fs::path& folder) {
    const std::string_view directive = trim(line);
    const std::size_t open = line.find_first_of("<\"");
    const std::size_t close = open == std::string_view::npos ? open : line.find_first_of(">\"", open + 1);
    if (!directive.starts_with('#') || !trim(directive.substr(1)).starts_with("include") ||
        close == std::string_view::npos || close == open + 1) {
        return std::string(line);
    }
    const fs::path named = line.substr(open + 1, close - open - 1);
    for (const fs::path& candidate : {line[open] == '"' ? folder / named : named, named}) {
        const fs::path path = candidate.lexically_normal();
        if (!locate(path)) continue;
        add(path, replace_all(path.string(), "/", "_"));
        return fmt::format("{}\"{}\"{}", line.substr(0, open), names_.at(path), line.substr(close + 1));
    }
    return std::string(line);
}

}  // namespace judge::exchange
