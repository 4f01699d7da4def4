#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "toolchain/sources/source.hpp"
#include "toolchain/sources/syntax.hpp"

namespace judge::toolchain {

/// How a language is found, compiled and run.
struct LanguageSettings;

/// A row of the language table.
struct Language {
    std::string id;                       // "cpp"
    std::string name;                     // "C++"
    std::vector<std::string> extensions;  // with the dot; the first is for new files
    double time_factor = 1;
    bool has_function_style = false;
    std::shared_ptr<const LanguageSettings> settings;

    /// What starts a comment. Empty for a language that has only a row, and no family of its own.
    std::string_view comment_mark() const;

    /// Whether a file of this name is compiled by itself in this language, as a header is not.
    bool has_extension_of(std::string_view file_name) const;
};

/// The bundled languages, with the user's own rows laid over them.
class LanguageTable {
public:
    LanguageTable();

    const std::vector<Language>& all() const { return languages_; }

    /// Throws InputError, with a suggestion, for an unknown id.
    const Language& named(std::string_view id) const;

    /// By the extension, in any case, looking past a last ".txt". Null if it is no language's. The text tells
    /// whether a `.C` file is C or C++.
    const Language* of_file(std::string_view file_name, std::string_view text = {}) const;

    /// By its typical words, for text that has no file name. Null if it has none.
    const Language* of_text(std::string_view text) const;

    /// For a stored result, whose language may not be in this machine's table. Then the file's name tells.
    const Syntax& syntax_of(std::string_view id, std::string_view file_name) const;

    /// Throws InputError, naming the source, if its files do not tell.
    const Language& of_source(const Source& source) const;

    /// Whether it belongs in a submission: a file of some language, or a companion such as a header.
    bool is_source_file(std::string_view file_name) const;

private:
    std::vector<Language> languages_;
};

}  // namespace judge::toolchain
