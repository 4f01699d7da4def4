#include "toolchain/sources/imports.hpp"

#include <fmt/core.h>

#include "toolchain/sources/source.hpp"

namespace judge::toolchain {
namespace {

using FileNames = Syntax::FileNames;

bool is_file_string(const Tokens& tokens, std::size_t at) {
    if (!tokens[at].is_string()) return false;
    if (tokens.syntax().file_names == FileNames::included)
        return tokens[at - 1].text == "include" || tokens[at - 2].text == "define";
    return tokens.syntax().file_names == FileNames::relative_path &&
           tokens[at].text.find_first_of("./") != std::string_view::npos;
}

/// A class of its own is not that of a file which happens to have the same name.
void erase_own_classes(const Tokens& tokens, ImportedNames& names) {
    static const Words declaring = {"class", "record", "interface", "enum"};
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (has_word(declaring, tokens[at].text) && tokens[at - 1].text != ".")
            names.erase(std::string(tokens[at + 1].text));
    }
}

}  // namespace

ImportedNames imported_names(const Tokens& tokens) {
    const Syntax& syntax = tokens.syntax();
    ImportedNames names;
    int import_depth = -1;  // while inside an import of modules
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        const bool is_new_line = token.starts_line && tokens[at - 1].text != "\\";
        if (token.text == ";" || (is_new_line && token.depth <= import_depth)) import_depth = -1;
        if (token.is_word() && (import_depth >= 0 || syntax.file_names == FileNames::class_name))
            names.emplace(token.text);
        if (has_word(syntax.module_words, token.text)) import_depth = token.depth;
        if (is_file_string(tokens, at)) names.emplace(file_name(token.text.substr(1, token.text.size() - 2)));
    }
    if (syntax.file_names == FileNames::class_name) erase_own_classes(tokens, names);
    return names;
}

bool names_file(const ImportedNames& names, std::string_view path) {
    return names.contains(file_name(path)) || names.contains(file_stem(path));
}

std::string_view module_name(std::string_view path, const Syntax& syntax) {
    const std::size_t slash = path.rfind('/');
    const bool stands_for_folder = slash != path.npos && file_stem(path) == syntax.folder_stem;
    return stands_for_folder ? file_name(path.substr(0, slash)) : file_stem(path);
}

std::size_t import_end(const Tokens& tokens, std::size_t at) {
    const Syntax& syntax = tokens.syntax();
    const Token& first = tokens[at];
    if (!first.starts_line && tokens[at - 1].text != ";") return at;
    if (!has_word(syntax.import_openings, first.text) &&
        !has_word(syntax.import_openings, fmt::format("{} {}", first.text, tokens[at + 1].text)))
        return at;
    const bool needs_semicolon = syntax.imports_end_with_semicolon && first.text != "#";
    const auto ends_it = [&](const Token& next) {
        const bool is_new_line = next.starts_line && next.depth <= first.depth;
        return next.text == ";" || (!needs_semicolon && is_new_line && next.text != ")" && next.text != "}");
    };
    std::size_t end = at + 1;
    while (end < tokens.size() && !ends_it(tokens[end])) ++end;
    return end;
}

}  // namespace judge::toolchain
