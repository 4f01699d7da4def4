#include "toolchain/languages/advice.hpp"

#include <regex.h>

#include <array>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::toolchain {
namespace {

constexpr char advice_file[] = "languages/advice.json";
constexpr std::size_t longest_searched_source = 64 * kib;
constexpr std::size_t longest_quoted_name = 80;

const Json& advice_table() {
    static const Json table = parse_json(read_shared_file(advice_file));
    return table;
}

std::string filled(const Json& text, const Fields& fields) {
    return std::string(trim_end(fill_in(text.get<std::string>(), fields)));
}

/// What the first group of a POSIX extended expression matched, which may be empty. Nothing without a match.
std::optional<std::string> search_pattern(const std::string& pattern, const std::string& text) {
    regex_t compiled;
    if (::regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NEWLINE) != 0)
        throw JudgeError("{}: {} is not a regular expression", advice_file, quote(pattern));
    std::array<regmatch_t, 2> found{};
    const bool matches = ::regexec(&compiled, text.c_str(), found.size(), found.data(), 0) == 0;
    ::regfree(&compiled);
    if (!matches) return std::nullopt;
    if (found[1].rm_so < 0) return "";
    return std::string(text.begin() + found[1].rm_so, text.begin() + found[1].rm_eo);
}

/// On one line and without comments, with a space after each token.
std::string spaced_tokens(const Source& source, const Syntax& syntax) {
    std::string text;
    for (const SourceFile& file : source.files) {
        for (const Token& token : Tokens(file.text, syntax)) {
            if (text.size() < longest_searched_source) text.append(token.text).append(" ");
        }
    }
    return replace_all(text, "\n", " ");
}

bool is_row_for(const Json& row, const Family& family, const FailureLog& log) {
    return has_word(row.at("families").get<Words>(), family.name()) &&
           row.at("stage") == (log.stage == FailureLog::Stage::compile ? "compile" : "run") &&
           (!row.contains("style") || row.at("style").get<std::string>() == style_name(log.style));
}

}  // namespace

std::string note_text(std::string_view id, std::string_view place, std::string_view name) {
    const Fields fields = {{"name", elide_middle(name, longest_quoted_name)}};
    return printable(
        fmt::format("{}: {}", place, filled(advice_table().at("notes").at(std::string(id)), fields)));
}

std::string output_hint_text(std::string_view id, const Fields& fields) {
    return filled(advice_table().at("output").at(std::string(id)), fields);
}

std::optional<std::string> find_advice(const Source& source, const Language& language,
                                       const FailureLog& log) {
    const Family& family = *language.settings->family;
    for (const Json& row : advice_table().at("failures")) {
        if (!is_row_for(row, family, log)) continue;
        const std::optional<std::string> name = search_pattern(row.at("log"), std::string(log.text));
        const bool quotes = row.at("hint").get<std::string>().find("{{name}}") != std::string::npos;
        if (!name || (quotes && !log.may_quote)) continue;
        if (row.contains("source") &&
            !search_pattern(row.at("source"), spaced_tokens(source, family.syntax())))
            continue;
        return filled(row.at("hint"), {{"name", printable(elide_middle(*name, longest_quoted_name))}});
    }
    return std::nullopt;
}

}  // namespace judge::toolchain
