#pragma once

// Which other files and modules a source file uses.

#include <set>
#include <string>

#include "toolchain/sources/tokens.hpp"

namespace judge::toolchain {

/// The names by which a file refers to others, without their folders: "tree.h", "tree" or "Tree".
using ImportedNames = std::set<std::string, std::less<>>;

ImportedNames imported_names(const Tokens& tokens);

/// Whether one of the names is that of this file, with or without its extension.
bool names_file(const ImportedNames& names, std::string_view path);

/// What an import calls the file: its stem, or its folder's name if the file stands for the folder.
std::string_view module_name(std::string_view path, const Syntax& syntax);

/// The index after the import that starts at `at`, or `at` itself if none starts there.
std::size_t import_end(const Tokens& tokens, std::size_t at);

}  // namespace judge::toolchain
