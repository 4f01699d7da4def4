#pragma once

// The part of a language's row that only this layer reads. docs/languages.md describes each key.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "toolchain/table/language.hpp"

namespace judge::toolchain {

class Family;

/// How to ask a version manager's shim where the real tool is.
struct LocateQuery {
    Words arguments;
    std::string after;   // the path is the rest of the first line with this text
    std::string append;  // from that path to the tool
};

struct LanguageSettings {
    const Family* family = nullptr;
    std::string row;  // as JSON, for cache keys
    Words companions;
    Words signs;
    bool forgives = true;

    Words tool;
    std::string install;
    std::optional<LocateQuery> locate;
    Words version;
    Words parts;
    Words readable;

    Words flags;
    Words debug_flags;
    Words prepare;
    Words compile;
    Words check;
    Words compile_environment;
    int compile_seconds = 0;
    std::string trivial;

    Words run;
    Words environment;
    Words debug_environment;
    bool keeps_sources = false;
    bool keeps_support = false;
    bool has_own_stack = false;  // so the machine's limit on the stack does not bind its recursion
    std::size_t extra_memory = 0;
    Words out_of_memory;
    Words stack_overflow;
};

/// What `{name}` stands for in a row's commands.
using Variables = std::map<std::string, Words, std::less<>>;

/// A word that is one placeholder becomes all of its words; inside a word, they are joined by spaces.
/// Other braces stay as they are. What is put in is never expanded again.
Words expand(const Words& words, const Variables& variables);

/// Whether one of `words` has `{name}`.
bool uses_placeholder(const Words& words, std::string_view name);

/// A file's extension in lower case, looking past a last ".txt".
std::string source_extension(std::string_view file_name);

}  // namespace judge::toolchain
