#include "toolchain/table/language_settings.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::toolchain {
namespace {

std::string expand_inside(std::string_view word, const Variables& variables) {
    std::string result;
    for (std::size_t at = 0; at < word.size(); ++at) {
        const std::size_t close = word[at] == '{' ? word.find('}', at) : std::string_view::npos;
        const auto found = close == std::string_view::npos
                               ? variables.end()
                               : variables.find(word.substr(at + 1, close - at - 1));
        if (found == variables.end()) {
            result += word[at];
        } else {
            result += join(found->second, " ");
            at = close;
        }
    }
    return result;
}

}  // namespace

Words expand(const Words& words, const Variables& variables) {
    Words result;
    for (const std::string_view word : words) {
        const bool braced = word.starts_with('{') && word.ends_with('}');
        const auto whole = braced ? variables.find(word.substr(1, word.size() - 2)) : variables.end();
        if (whole == variables.end()) {
            result.push_back(expand_inside(word, variables));
        } else {
            result.insert(result.end(), whole->second.begin(), whole->second.end());
        }
    }
    return result;
}

bool uses_placeholder(const Words& words, std::string_view name) {
    const std::string placeholder = "{" + std::string(name) + "}";
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return word.find(placeholder) != std::string::npos; });
}

std::string source_extension(std::string_view file_name) {
    std::string name = to_lower(file_name.substr(file_name.rfind('/') + 1));
    if (name.ends_with(".txt")) name.resize(name.size() - 4);
    const std::size_t dot = name.rfind('.');
    return dot == std::string::npos ? "" : name.substr(dot);
}

}  // namespace judge::toolchain
