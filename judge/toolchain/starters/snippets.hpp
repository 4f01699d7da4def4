#pragma once

// A template file is a run of snippets, each under a line `@@ name`. Text before the first is a comment.

#include <map>
#include <string>
#include <string_view>

#include "toolchain/table/language_settings.hpp"

namespace judge::toolchain {

using Fields = std::map<std::string, std::string, std::less<>>;

/// Replaces each `{{name}}` that `fields` has. One that is alone on its line indents all of its lines as it
/// is indented, and takes the line with it when it is empty.
std::string fill_in(std::string_view text, const Fields& fields);

std::string indented(std::string_view text, std::size_t spaces);

struct Snippet {
    std::string text;  // ends in one newline, unless it is empty
    Words imports;     // from its lines `@import text`
    Words needs;       // from its lines `@needs snippet`
};

class Snippets {
public:
    /// Reads a shared file.
    explicit Snippets(std::string file);

    bool has(std::string_view name) const { return snippets_.contains(name); }

    /// Throws JudgeError if there is none.
    const Snippet& at(std::string_view name) const;

    std::string fill(std::string_view name, const Fields& fields = {}) const;

    /// Without the last newline, for use within a line.
    std::string fill_inline(std::string_view name, const Fields& fields = {}) const;

private:
    std::string file_;
    std::map<std::string, Snippet, std::less<>> snippets_;
};

}  // namespace judge::toolchain
