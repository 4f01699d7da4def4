#include "toolchain/table/language.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/table/language_settings.hpp"

namespace judge::toolchain {

const Language& LanguageTable::named(std::string_view id) const {
    const std::string wanted = to_lower(id);
    Words ids;
    for (const Language& language : languages_) {
        if (language.id == wanted) return language;
        ids.push_back(language.id);
    }
    for (const Language& language : languages_) {
        if (to_lower(language.name) == wanted || has_word(language.extensions, "." + wanted)) return language;
    }
    throw InputError("unknown language '{}' (the languages are {}){}", printable(id), join(ids, ", "),
                     did_you_mean(wanted, ids));
}

std::string_view Language::comment_mark() const {
    return settings->family == &family_named(family_names()[0]) ? ""
                                                                : settings->family->syntax().line_comment;
}

bool Language::has_extension_of(std::string_view file_name) const {
    return has_word(extensions, source_extension(file_name)) || settings->family->shares_extension(file_name);
}

const Language* LanguageTable::of_file(std::string_view file_name, std::string_view text) const {
    const std::string extension = source_extension(file_name);
    for (const Language& language : languages_) {
        const Family& family = *language.settings->family;
        if (has_word(language.extensions, extension)) return &language;
        if (family.shares_extension(file_name) && family.recognises(Tokens(text, family.syntax())))
            return &language;
    }
    return nullptr;
}

const Language* LanguageTable::of_text(std::string_view text) const {
    const std::string lines = '\n' + std::string(text);
    const Language* best = nullptr;
    std::ptrdiff_t most = 0;
    for (const Language& language : languages_) {
        const Words& signs = language.settings->signs;
        const auto count = std::count_if(signs.begin(), signs.end(), [&](const std::string& sign) {
            return lines.find(sign) != std::string::npos;
        });
        if (count > most) best = &language;
        most = std::max(most, count);
    }
    return best;
}

const Syntax& LanguageTable::syntax_of(std::string_view id, std::string_view file_name) const {
    const Language* found = of_file(file_name);
    for (const Language& language : languages_) {
        if (language.id == id) found = &language;
    }
    return (found != nullptr ? *found->settings->family : c_family()).syntax();
}

const Language& LanguageTable::of_source(const Source& source) const {
    std::vector<const Language*> found;
    for (const SourceFile& file : source.files) {
        const Language* language = of_file(file.path, file.text);
        if (language != nullptr && std::find(found.begin(), found.end(), language) == found.end()) {
            found.push_back(language);
        }
    }
    for (const Language* language : found) {
        const auto suits_it = [&](const SourceFile& file) {
            return of_file(file.path) == nullptr || language->has_extension_of(file.path);
        };
        const auto needs_it = [&](const SourceFile& file) {
            return of_file(file.path) != language && of_file(file.path, file.text) == language;
        };
        // One `.C` file in C++ makes the others C++ too.
        if (std::any_of(source.files.begin(), source.files.end(), needs_it) &&
            std::all_of(source.files.begin(), source.files.end(), suits_it))
            return *language;
    }
    if (found.size() == 1) return *found[0];
    if (found.empty()) {
        for (const Language& language : languages_) {
            const bool is_header =
                source.files.size() == 1 &&
                has_word(language.settings->companions, source_extension(source.files[0].path));
            if (is_header) return language;
        }
        throw InputError("{}: unknown language: the {}; name one with --lang", printable(source.name),
                         source.files.size() == 1 ? "file's extension does not tell" : "files do not tell");
    }
    Words names;
    for (const Language* language : found) names.push_back(language->name);
    throw InputError("{}: it has files in several languages ({}); name one with --lang",
                     printable(source.name), join(names, ", "));
}

bool LanguageTable::is_source_file(std::string_view file_name) const {
    const std::string extension = source_extension(file_name);
    return std::any_of(languages_.begin(), languages_.end(), [&](const Language& language) {
        return has_word(language.extensions, extension) || has_word(language.settings->companions, extension);
    });
}

}  // namespace judge::toolchain
