#include "classroom/similarity/known_sources.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "classroom/intake/download.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t max_known_bytes = 64 * mib;
constexpr std::size_t compared_bytes = 64 * kib;  // of each file, as of a student's

}  // namespace

std::vector<ProgramFile> read_known_sources(const fs::path& path) {
    const toolchain::LanguageTable languages;
    const std::string name = fs::weakly_canonical(fs::absolute(path)).filename().string();
    Spool spool;
    std::vector<ProgramFile> files;
    std::size_t bytes = 0;
    for (const Item& item : read_download(path, languages, spool).items) {
        if (!item.holds_code()) continue;
        const std::string text =
            printable(utf8_prefix(toolchain::decode_source(spool.get(item.bytes)), compared_bytes));
        const toolchain::Language* language = languages.of_file(item.path, text);
        if (language == nullptr && item.language.empty()) continue;
        bytes += text.size();
        if (bytes > max_known_bytes)
            throw InputError("{}: it holds more than {} of source files", path.string(),
                             size_text(max_known_bytes));
        files.push_back(
            {language != nullptr ? language->id : item.language, {printable(name + '/' + item.path), text}});
    }
    if (files.empty()) throw InputError("{}: it holds no source files", path.string());
    return files;
}

}  // namespace judge::classroom
