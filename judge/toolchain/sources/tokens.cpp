#include "toolchain/sources/tokens.hpp"

#include <algorithm>
#include <string>

#include "base/strings.hpp"

namespace judge::toolchain {
namespace {

bool is_word_byte(char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' ||
           static_cast<unsigned char>(c) >= 0x80;
}

/// The length of `text` up to and with the first `end` from `from` on; all of it if there is none.
std::size_t length_through(std::string_view text, std::size_t from, std::string_view end) {
    const std::size_t found = text.find(end, from);
    return found == text.npos ? text.size() : found + end.size();
}

std::size_t comment_length(std::string_view text, const Syntax& syntax) {
    if (text.starts_with(syntax.line_comment)) return std::min(text.find('\n'), text.size());
    return syntax.has_block_comments && text.starts_with("/*") ? length_through(text, 2, "*/") : 0;
}

enum class Span { one_line, many_lines };

/// A string that is left open ends with its line.
std::size_t quoted_length(std::string_view text, std::string_view mark, Span span) {
    for (std::size_t at = mark.size(); at < text.size(); ++at) {
        if (text[at] == '\n' && span == Span::one_line) return at;
        if (text.substr(at).starts_with(mark)) return at + mark.size();
        if (text[at] == '\\') ++at;
    }
    return text.size();
}

std::size_t pattern_length(std::string_view text) {
    bool in_class = false;
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[at] == '\n') return at;
        if (text[at] == '/' && !in_class) return at + 1;
        if (text[at] == '[' || text[at] == ']') in_class = text[at] == '[';
        if (text[at] == '\\') ++at;
    }
    return text.size();
}

std::size_t string_length(std::string_view text, const Syntax& syntax, std::string_view previous) {
    const std::string_view triple = text[0] == '"' ? "\"\"\"" : "'''";
    if (syntax.has_triple_quotes && text.starts_with(triple)) {
        return quoted_length(text, triple, Span::many_lines);
    }
    const bool is_adjacent = previous.data() + previous.size() == text.data();
    if (syntax.has_raw_strings && text[0] == '"' && is_adjacent && previous.ends_with('R') &&
        previous.size() <= 3) {
        const std::string_view head = text.substr(1, 17);
        return length_through(text, 1, ")" + std::string(head.substr(0, head.find('('))) + "\"");
    }
    if (syntax.has_lifetimes && text[0] == '\'') {
        const bool is_lifetime = text.size() > 2 && is_word_byte(text[1]) && text[2] != '\'';
        if (is_lifetime) return 1;
    }
    const bool is_long = syntax.has_multiline_strings && text[0] == '"';
    return quoted_length(text, text.substr(0, 1), is_long ? Span::many_lines : Span::one_line);
}

std::size_t token_length(std::string_view text, const Syntax& syntax, std::string_view previous) {
    const char first = text[0];
    if (is_word_byte(first)) {
        const bool has_separators = syntax.has_digit_separators && is_digit(first);
        const auto goes_on = [&](char c) { return is_word_byte(c) || (has_separators && c == '\''); };
        return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), goes_on) - text.begin());
    }
    if (first == '"' || first == '\'') return string_length(text, syntax, previous);
    if (first == '`' && syntax.backticks == Syntax::Backticks::raw_string)
        return length_through(text, 1, "`");
    if (first == '`' && syntax.backticks == Syntax::Backticks::escaped_string)
        return quoted_length(text, "`", Span::many_lines);
    if (first == '/' && syntax.has_patterns) {
        const bool wants_value =
            previous == "return" || (previous.size() == 1 && previous.find_first_of("(,=:[!&|?{;>") == 0);
        if (wants_value) return pattern_length(text);
    }
    return 1;
}

/// All of `outer::inner`.
std::string_view qualified_name_at(const Tokens& tokens, std::size_t first) {
    std::size_t last = first;
    while (tokens[last + 1].text == ":" && tokens[last + 2].text == ":" && tokens[last + 3].is_word())
        last += 3;
    return {tokens[first].text.begin(), tokens[last].text.end()};
}

}  // namespace

bool Token::is_word() const {
    return !text.empty() && is_word_byte(text[0]) && !is_digit(text[0]);
}

Tokens::Tokens(std::string_view text, const Syntax& syntax) : syntax_(&syntax) {
    Token next{{}, 0, true, false};
    while (!text.empty()) {
        if (is_space(text[0])) {
            if (next.starts_line) next.indented = true;
            if (text[0] == '\n') next = {{}, next.depth, true, false};
            text.remove_prefix(1);
        } else if (const std::size_t length = comment_length(text, syntax); length > 0) {
            text.remove_prefix(length);
        } else {
            next.text = text.substr(0, token_length(text, syntax, (*this)[size() - 1].text));
            text.remove_prefix(next.text.size());
            const char mark = next.text[0];
            if ((mark == ')' || mark == ']' || mark == '}') && next.depth > 0) --next.depth;
            tokens_.push_back(next);
            if (mark == '(' || mark == '[' || mark == '{') ++next.depth;
            next.starts_line = false;
        }
    }
}

const Token& Tokens::operator[](std::size_t index) const {
    static const Token none;
    return index < tokens_.size() ? tokens_[index] : none;
}

bool Tokens::has(std::string_view text) const {
    return std::any_of(begin(), end(), [&](const Token& token) { return token.text == text; });
}

bool Tokens::has(std::string_view first, std::string_view second) const {
    const auto is_pair = [&](const Token& a, const Token& b) { return a.text == first && b.text == second; };
    return std::adjacent_find(begin(), end(), is_pair) != end();
}

std::size_t Tokens::after_group(std::size_t open) const {
    std::size_t at = open + 1;
    while (at < size() && tokens_[at].depth > tokens_[open].depth) ++at;
    return at + 1;
}

std::string place_of(const SourceFile& file, const Token& token) {
    return file.path + ':' + std::to_string(1 + std::count(file.text.data(), token.text.data(), '\n'));
}

std::string with_replacements(std::string_view text, const Replacements& replacements) {
    std::string result;
    const char* copied_to = text.data();
    for (const auto& [start, replacement] : replacements) {
        result.append(copied_to, start).append(replacement.with);
        copied_to = start + replacement.part.size();
    }
    return result.append(copied_to, text.data() + text.size());
}

std::vector<Scope> scopes_round(const Tokens& tokens, std::size_t index) {
    static const Words keywords = {"class", "struct", "namespace", "interface", "enum", "record"};
    std::vector<Scope> scopes;
    int depth = tokens[index].depth;
    bool in_head = false;  // of the block that was just left
    for (std::size_t at = index; at-- > 0;) {
        const Token& token = tokens[at];
        if (token.depth < depth) {
            depth = token.depth;
            in_head = true;
        } else if (in_head && token.depth == depth) {
            const bool names_scope = has_word(keywords, token.text) && tokens[at + 1].is_word();
            if (names_scope) scopes.insert(scopes.begin(), {token.text, qualified_name_at(tokens, at + 1)});
            in_head = !names_scope && token.text != ";" && token.text != "}";
        }
    }
    return scopes;
}

}  // namespace judge::toolchain
