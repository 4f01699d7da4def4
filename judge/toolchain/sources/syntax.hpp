#pragma once

#include <string_view>

#include "base/strings.hpp"

namespace judge::toolchain {

/// What the scanner needs to know about a language. Each family has one; the defaults suit languages like C.
struct Syntax {
    enum class Backticks { none, raw_string, escaped_string };

    /// How one file of a program names another.
    enum class FileNames {
        never,          // files of one folder belong together
        included,       // #include "tree.h"
        relative_path,  // require("./tree")
        module,         // import tree
        class_name,     // any use of Tree
    };

    std::string_view name;

    std::string_view line_comment = "//";
    bool has_block_comments = true;
    bool has_triple_quotes = false;
    bool has_docstrings = false;
    bool has_raw_strings = false;       // R"(text)"
    bool has_digit_separators = false;  // 1'000
    bool has_lifetimes = false;         // 'a
    bool has_multiline_strings = false;
    bool has_patterns = false;  // /[a-z]+/
    Backticks backticks = Backticks::none;

    Words import_openings;  // the first one or two tokens of an import, with a space between them
    bool imports_end_with_semicolon = false;
    FileNames file_names = FileNames::never;
    Words module_words;            // for FileNames::module: the words after which modules are named
    std::string_view folder_stem;  // of the file that stands for its folder, such as __init__

    // For comparing programs, with spaces between the words. Only reserved words belong in `keywords`,
    // because any other word could be the name of a variable.
    std::string_view keywords;
    std::string_view types;       // these all count as the same word
    std::string_view qualifiers;  // these are left out
};

}  // namespace judge::toolchain
