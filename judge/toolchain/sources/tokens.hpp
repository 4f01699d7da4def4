#pragma once

// Enough of a scanner to tell what a source defines, without being misled by comments and strings. It accepts
// any text: what is wrong with a program is for its compiler to say.

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "toolchain/sources/source.hpp"
#include "toolchain/sources/syntax.hpp"

namespace judge::toolchain {

struct Token {
    std::string_view text;  // a word, a number, a string with its quotes, or one mark
    int depth = 0;          // of the brackets of all kinds that hold it
    bool starts_line = false;
    bool indented = false;  // whether its line is

    bool is_word() const;
    bool is_string() const {
        return text.size() > 1 && (text[0] == '"' || text[0] == '\'' || text[0] == '`');
    }
};

/// A text's tokens. It must not outlive the text.
class Tokens {
public:
    Tokens(std::string_view text, const Syntax& syntax);

    const Syntax& syntax() const { return *syntax_; }
    std::size_t size() const { return tokens_.size(); }
    auto begin() const { return tokens_.begin(); }
    auto end() const { return tokens_.end(); }

    /// An empty token for an index outside the text, so that `tokens[at - 1]` is always safe.
    const Token& operator[](std::size_t index) const;

    bool has(std::string_view text) const;
    bool has(std::string_view first, std::string_view second) const;

    /// The index just after the bracket that closes the one at `open`.
    std::size_t after_group(std::size_t open) const;

private:
    const Syntax* syntax_;
    std::vector<Token> tokens_;
};

/// "sol.c:12", for a token of the file's text.
std::string place_of(const SourceFile& file, const Token& token);

struct Replacement {
    std::string_view part;  // of the text that it is for
    std::string with;
};

/// By where each part starts. The parts do not overlap.
using Replacements = std::map<const char*, Replacement>;

std::string with_replacements(std::string_view text, const Replacements& replacements);

/// A class or namespace.
struct Scope {
    std::string_view keyword;
    std::string_view name;
};

/// Those round the token at `index`, outermost first.
std::vector<Scope> scopes_round(const Tokens& tokens, std::size_t index);

}  // namespace judge::toolchain
