#include "toolchain/sources/name_search.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::toolchain {
namespace {

/// What opens an expression inside the string at `index`; empty if it can hold none.
std::string_view expression_mark(const Tokens& tokens, std::size_t index) {
    const std::string_view text = tokens[index].text, prefix = tokens[index - 1].text;
    if (text[0] == '`') return tokens.syntax().backticks == Syntax::Backticks::escaped_string ? "${" : "";
    const bool is_adjacent = prefix.data() + prefix.size() == text.data();
    return is_adjacent && has_word({"f", "fr", "rf"}, to_lower(prefix)) ? "{" : "";
}

std::vector<std::string_view> expressions_in(std::string_view text, std::string_view mark) {
    std::vector<std::string_view> expressions;
    for (std::size_t at = text.find(mark); at != text.npos; at = text.find(mark, at)) {
        const std::size_t start = at += mark.size();
        if (mark == "{" && text.substr(at).starts_with('{')) {
            ++at;  // a doubled brace is text
            continue;
        }
        for (int depth = 1; at < text.size() && depth > 0; ++at)
            depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
        expressions.push_back(text.substr(start, at - start));
    }
    return expressions;
}

}  // namespace

std::optional<Token> find_name(std::string_view text, std::string_view name, const Syntax& syntax) {
    const Tokens tokens(text, syntax), wanted(name, syntax);
    for (std::size_t at = 0; at < tokens.size() && wanted.size() > 0; ++at) {
        std::size_t same = 0;
        while (same < wanted.size() && tokens[at + same].text == wanted[same].text) ++same;
        if (same == wanted.size()) return tokens[at];
        const std::string_view mark = tokens[at].is_string() ? expression_mark(tokens, at) : "";
        if (mark.empty()) continue;
        for (const std::string_view expression : expressions_in(tokens[at].text, mark)) {
            if (std::optional<Token> found = find_name(expression, name, syntax)) return found;
        }
    }
    return std::nullopt;
}

}  // namespace judge::toolchain
