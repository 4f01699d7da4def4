#include "toolchain/languages/c/risks.hpp"

#include <algorithm>

#include "toolchain/languages/advice.hpp"
#include "toolchain/languages/c/diagnostics.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::toolchain {
namespace {

constexpr std::size_t most_inspected_arrays = 50;

/// "sum" for `sum`, `*sum` and `sum[3]`. Empty for what the compiler made up, such as `<anonymous>`.
std::string_view variable_in(std::string_view expression) {
    if (expression.find_first_of("<:") != expression.npos) return {};
    for (const Token& token : Tokens(expression, c_family().syntax())) {
        if (token.is_word()) return expression.starts_with("*(") ? std::string_view() : token.text;
    }
    return {};
}

void note_warnings(std::string_view log, Words& notes) {
    const std::vector<Diagnostic> diagnostics = read_diagnostics(log);
    Words variables;
    for (auto each = diagnostics.begin(); each != diagnostics.end(); ++each) {
        if (each->option == "return-type" && !each->file.empty() &&
            has_any_mark(each->text, {"reaches end", "no return statement", "does not return a value"}))
            notes.push_back(note_text("missing-return", each->place()));
        if (!each->option.ends_with("uninitialized")) continue;
        // A read inside the library, as in `cout << sum`, is followed by the place of the declaration.
        const auto own = std::find_if(each, diagnostics.end(), [&](const Diagnostic& other) {
            return !other.file.empty() || (&other != &*each && other.kind != "note");
        });
        const std::string name(variable_in(each->quoted()));
        if (own == diagnostics.end() || (own != each && own->kind != "note")) continue;
        if (name.empty() || has_word(variables, name)) continue;
        variables.push_back(name);
        const bool is_sure = each->option == "uninitialized";
        notes.push_back(note_text(is_sure ? "read-before-set" : "maybe-read-before-set", own->place(), name));
    }
}

/// The name of the function of which the token at `at` is a whole argument, or nothing.
std::string_view function_given(const Tokens& tokens, std::size_t at) {
    if (!has_word({"(", ","}, tokens[at - 1].text) || !has_word({")", ","}, tokens[at + 1].text)) return {};
    std::size_t open = at;
    while (open > 0 && tokens[open].depth >= tokens[at].depth) --open;
    return tokens[open - 1].text;
}

/// Whether the array declared at `declared` is filled only character by character, never with a zero, and is
/// then read as a string.
bool lacks_terminator(const Tokens& tokens, std::size_t declared) {
    static const Words string_readers = {"strlen", "puts", "fputs", "printf", "strcmp", "atoi"};
    static const Words zeros = {"0", "'\\0'", "NULL", "'\\x00'"};
    bool is_filled = false;
    bool is_read = false;
    for (std::size_t at = declared + 1; tokens[at].depth >= tokens[declared].depth; ++at) {
        if (tokens[at].text != tokens[declared].text) continue;
        if (tokens[at + 1].text != "[") {
            if (!has_word(string_readers, function_given(tokens, at))) return false;
            is_read = true;
            continue;
        }
        const std::size_t after = tokens.after_group(at + 1);
        if (tokens[at - 1].text == "&") return false;
        if (tokens[after].text != "=" || tokens[after + 1].text == "=") continue;
        // A macro or a constant may stand for zero, and a copy may bring the terminator along.
        for (std::size_t part = after + 1; part < tokens.size() && tokens[part].text != ";"; ++part) {
            const std::string_view word = tokens[part].text;
            if (has_word(zeros, word) || word == "[" || word == "*" || (word[0] >= 'A' && word[0] <= 'Z'))
                return false;
        }
        is_filled = true;
    }
    return is_filled && is_read;
}

void note_unterminated_strings(const SourceFile& file, Words& notes) {
    const Tokens tokens(file.text, c_family().syntax());
    std::size_t inspected = 0;
    for (std::size_t at = 0; at < tokens.size() && inspected < most_inspected_arrays; ++at) {
        const bool is_local_array = tokens[at].depth > 0 && tokens[at - 1].text == "char" &&
                                    tokens[at - 2].text != "static" && tokens[at + 1].text == "[";
        if (!is_local_array || !has_word({";", ","}, tokens[tokens.after_group(at + 1)].text)) continue;
        ++inspected;
        if (lacks_terminator(tokens, at))
            notes.push_back(note_text("no-terminator", place_of(file, tokens[at]), tokens[at].text));
    }
}

}  // namespace

const Words& risk_warning_flags() {
    static const Words flags = {"-Wuninitialized", "-Wreturn-type"};
    return flags;
}

Words note_risks(const Source& source, std::string_view log) {
    Words notes;
    note_warnings(log, notes);
    for (const SourceFile& file : source.files) note_unterminated_strings(file, notes);
    return notes;
}

}  // namespace judge::toolchain
