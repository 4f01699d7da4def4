#include "toolchain/table/language.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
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

const Language* LanguageTable::of_file(std::string_view file_name) const {
    const std::string extension = source_extension(file_name);
    for (const Language& language : languages_) {
        if (has_word(language.extensions, extension)) return &language;
    }
    return nullptr;
}

const Language& LanguageTable::of_source(const Source& source) const {
    std::vector<const Language*> found;
    for (const SourceFile& file : source.files) {
        const Language* language = of_file(file.path);
        if (language != nullptr && std::find(found.begin(), found.end(), language) == found.end()) {
            found.push_back(language);
        }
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
