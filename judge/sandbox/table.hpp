#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/locations.hpp"
#include "base/strings.hpp"

namespace judge::sandbox {

/// The words of a file in tables/, without its comment lines.
inline std::vector<std::string> read_table(const std::string& name) {
    const std::string text = read_shared_file("sandbox/" + name);
    std::vector<std::string> words;
    for (const std::string_view line : split_lines(text)) {
        if (line.starts_with('#')) continue;
        for (std::string& word : split_words(line)) words.push_back(std::move(word));
    }
    return words;
}

}  // namespace judge::sandbox
