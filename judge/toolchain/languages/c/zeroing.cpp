#include "toolchain/languages/c/zeroing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "toolchain/languages/c/diagnostics.hpp"

namespace judge::toolchain {
namespace {

constexpr std::size_t largest_cleared_array = 1 * kib;
constexpr std::size_t largest_cleared_buffer = 8 * kib;  // costs about as much as one call of scanf
constexpr std::size_t largest_cleared_once = 1 * mib;

// The sandbox leaves out the middle of a longer log.
constexpr std::size_t longest_whole_log = 60 * kib;

std::size_t array_bytes(const Diagnostic& warning) {
    const std::string_view before = warning.text.substr(0, warning.text.find(" bytes exceeds"));
    std::size_t bytes = 0;
    std::from_chars(before.data() + before.rfind(' ') + 1, before.data() + before.size(), bytes);
    return bytes;
}

bool is_directly_in_main(const Tokens& tokens, std::size_t at) {
    if (tokens[at].depth != 1) return false;
    while (at > 0 && tokens[at].depth > 0) --at;
    while (at > 0 && (tokens[at].depth > 0 || tokens[at].text != "(")) --at;
    return tokens[at - 1].text == "main";
}

/// Such a function is not called much more often than the input has items.
bool is_directly_in_a_reader(const Tokens& tokens, std::size_t at) {
    static const Words readers = {"getchar", "scanf", "fgets", "gets", "getline", "cin"};
    if (tokens[at].depth != 1) return false;
    while (tokens[at].depth > 0 && !has_word(readers, tokens[at].text)) ++at;
    return tokens[at].depth > 0;
}

bool is_in_macro(const Tokens& tokens, std::size_t at) {
    while (at > 0 && (!tokens[at].starts_line || tokens[at - 1].text == "\\")) --at;
    return tokens[at].text == "#";
}

bool is_cheap_to_clear(const Tokens& tokens, std::size_t at, const Diagnostic& warning) {
    if (is_in_macro(tokens, at)) return false;
    if (scopes_round(tokens, at).size() == static_cast<std::size_t>(tokens[at].depth))
        return true;  // a global
    if (warning.option != "vla" && array_bytes(warning) <= largest_cleared_buffer &&
        is_directly_in_a_reader(tokens, at))
        return true;
    const bool has_rows = tokens[tokens.after_group(at + 1)].text == "[";
    return is_directly_in_main(tokens, at) &&
           (warning.option == "vla" ? !has_rows : array_bytes(warning) <= largest_cleared_once);
}

LargeArrays mark_in_file(SourceFile& file, const std::vector<Diagnostic>& warnings) {
    const Tokens tokens(file.text, c_family().syntax());
    const std::vector<std::string_view> lines = split(file.text, '\n');
    Replacements marks;
    for (const Diagnostic& warning : warnings) {
        if (warning.file != file.path) continue;
        if (warning.line == 0 || warning.line > lines.size()) return LargeArrays::not_found;
        const std::string_view line = lines[warning.line - 1];
        bool is_found = false;
        for (std::size_t at = 0; at < tokens.size() && tokens[at].text.data() < line.end(); ++at) {
            const std::string_view name = tokens[at].text;
            if (name.data() < line.begin() || name != warning.quoted()) continue;
            // Another use of the name on that line is no declaration.
            if (!tokens[at].starts_line && !tokens[at - 1].is_word() &&
                !has_word({",", "*", ">", "}"}, tokens[at - 1].text))
                continue;
            if (has_word({"return", "else", "do", "sizeof"}, tokens[at - 1].text)) continue;
            is_found = true;
            if (!is_cheap_to_clear(tokens, at, warning))
                marks[name.data()] = {name, fmt::format("{} [[gnu::uninitialized]]", name)};
        }
        if (!is_found) return LargeArrays::not_found;
    }
    if (marks.empty()) return LargeArrays::none;
    file.text = with_replacements(file.text, marks);
    return LargeArrays::marked;
}

}  // namespace

const Words& zeroing_flags() {
    static const Words flags = {"-ftrivial-auto-var-init=zero", "-Wvla",
                                fmt::format("-Wlarger-than={}", largest_cleared_array),
                                "-Wno-vla-larger-than"};  // the last is there because Clang refuses it
    return flags;
}

const Words& zeroing_warnings() {
    static const Words options = {"larger-than=", "vla"};
    return options;
}

LargeArrays mark_large_arrays(Plan& plan, std::string_view log) {
    if (log.size() > longest_whole_log) return LargeArrays::not_found;
    std::vector<Diagnostic> warnings = read_diagnostics(log);
    std::erase_if(warnings, [](const Diagnostic& each) {
        const std::string_view name = each.quoted();
        return !has_word(zeroing_warnings(), each.option) || name.empty() || name.starts_with('<') ||
               name.find("::") != name.npos;
    });
    LargeArrays outcome = LargeArrays::none;
    if (warnings.empty()) return outcome;
    for (SourceFile& file : plan.files) outcome = std::max(outcome, mark_in_file(file, warnings));
    return outcome;
}

}  // namespace judge::toolchain
