#include "toolchain/sources/plain_tokens.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/random.hpp"
#include "base/strings.hpp"
#include "toolchain/sources/imports.hpp"

namespace judge::toolchain {
namespace {

enum class WordRole { name, keyword, type, qualifier };
using WordRoles = std::unordered_map<std::string_view, WordRole>;

WordRoles word_roles(const Syntax& syntax) {
    WordRoles roles;
    for (const auto word : split(syntax.keywords, ' ')) roles[word] = WordRole::keyword;
    for (const auto word : split(syntax.types, ' ')) roles[word] = WordRole::type;
    for (const auto word : split(syntax.qualifiers, ' ')) roles[word] = WordRole::qualifier;
    return roles;
}

std::uint64_t hash_token_text(std::string_view text) {
    std::uint64_t hash = 0;
    for (const char c : text) hash = mix_hash(hash, static_cast<unsigned char>(c));
    return hash;
}

/// Leaves out what a formatter changes (quotes, their escapes, and the layout of a string of several lines)
/// and what renaming changes (`{total}` in a string).
std::uint64_t add_spelling(std::uint64_t hash, std::string_view text) {
    constexpr std::string_view quoting = "\"'`\\";
    const bool has_lines = text.find('\n') != std::string_view::npos;
    int open_braces = 0;
    for (const char c : text) {
        if (c == '{') ++open_braces;
        if (open_braces == 0 && quoting.find(c) == std::string_view::npos && !(has_lines && is_space(c)))
            hash = mix_hash(hash, static_cast<unsigned char>(c));
        if (c == '}' && open_braces > 0) --open_braces;
    }
    return hash;
}

class TokenReducer {
public:
    TokenReducer(std::string_view text, const Syntax& syntax)
        : tokens_(text, syntax), roles_(word_roles(syntax)), counted_to_(text.data()) {}

    std::vector<PlainToken> reduce(std::size_t limit) {
        for (std::size_t at = 0; at < tokens_.size() && plain_.size() < limit;) {
            const std::size_t end = import_end(tokens_, at);
            if (end == at) add(at);
            at = std::max(end, at + 1);
        }
        return std::move(plain_);
    }

private:
    std::string_view text(std::size_t at) const { return tokens_[at].text; }

    WordRole role(std::size_t at) const {
        const auto found = roles_.find(text(at));
        return found == roles_.end() ? WordRole::name : found->second;
    }

    bool is_name(std::size_t at) const { return tokens_[at].is_word() && role(at) == WordRole::name; }

    bool is_string_prefix(std::size_t at) const {
        return text(at).size() <= 2 && tokens_[at + 1].is_string() && text(at).end() == text(at + 1).begin();
    }

    bool is_docstring(std::size_t at) const {
        const bool has_prefix = tokens_[at - 1].is_word() && is_string_prefix(at - 1);
        const std::size_t start = has_prefix ? at - 1 : at;
        return tokens_.syntax().has_docstrings && tokens_[at].depth == 0 && tokens_[start].starts_line &&
               text(start - 1) != "\\" && (at + 1 == tokens_.size() || tokens_[at + 1].starts_line);
    }

    bool is_layout(std::size_t at) const {
        const std::string_view mark = text(at);
        if (mark == "(") return !is_name(at - 1) && text(at - 1) != ">";  // only a call's says something
        if (mark == ",") return text(at + 1).find_first_of(")]}") == 0;
        if (mark == ":")
            return tokens_.syntax().name == "c" &&
                   (role(at - 1) == WordRole::qualifier || text(at - 2) == "std");
        return mark.find_first_of("{});\\") == 0;
    }

    void add(std::size_t at) {
        const Token& token = tokens_[at];
        if (token.is_string()) {
            if (!is_docstring(at)) add_kind(at, "<string>");
        } else if (!token.is_word()) {
            // Sizes and sentinels are as easy to change as names.
            if (is_digit(token.text[0]) && token.text.size() > 1)
                add_kind(at, "<number>");
            else if (!is_layout(at))
                push(at, hash_token_text(token.text));
        } else if (role(at) == WordRole::keyword) {
            push(at, hash_token_text(token.text));
        } else if (role(at) == WordRole::type) {
            add_kind(at, "<type>");
        } else if (role(at) == WordRole::name && !is_string_prefix(at)) {
            // In `node.left = left`, one of the two may be renamed without the other.
            const bool is_member = text(at - 1) == "." || (text(at - 1) == ">" && text(at - 2) == "-");
            push(at, mix_hash(hash_token_text(token.text), is_member ? 1 : 0));
            plain_.back().is_name = true;
        }
    }

    /// A run of them counts once: `long long`, or a string split in two.
    void add_kind(std::size_t at, std::string_view kind) {
        const std::uint64_t hash = hash_token_text(kind);
        if (plain_.empty() || plain_.back().hash != hash) push(at, hash);
        plain_.back().spelling = add_spelling(plain_.back().spelling, text(at));
    }

    void push(std::size_t at, std::uint64_t hash) {
        line_ += static_cast<std::uint32_t>(std::count(counted_to_, text(at).data(), '\n'));
        counted_to_ = text(at).data();
        plain_.push_back({hash, line_});
    }

    const Tokens tokens_;
    const WordRoles roles_;
    const char* counted_to_;
    std::uint32_t line_ = 1;
    std::vector<PlainToken> plain_;
};

}  // namespace

std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t number) {
    return Random(hash * 0x100000001B3ULL + number).next();
}

std::vector<PlainToken> plain_tokens(std::string_view text, const Syntax& syntax, std::size_t limit) {
    return TokenReducer(text, syntax).reduce(limit);
}

}  // namespace judge::toolchain
