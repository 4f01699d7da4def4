#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace judge::toolchain {

enum class Style { function, program };

std::string_view style_name(Style style);

/// Throws InputError for an unknown name.
Style parse_style(std::string_view name);

struct SourceFile {
    std::string path;  // relative, as the user named it
    std::string text;  // decoded: UTF-8 with LF
};

/// A program's files, held in memory so that what is judged is what was hashed.
struct Source {
    std::string name;  // for messages and reports
    std::vector<SourceFile> files;
};

/// The last part of a path, and that part up to its first dot.
std::string_view file_name(std::string_view path);
std::string_view file_stem(std::string_view path);

/// As decode_text does, but it also obeys a line such as `# coding: gbk`.
std::string decode_source(std::string_view bytes);

/// The name of the code page in such a line, as a part of `text`. Empty if there is none.
std::string_view declared_code_page(std::string_view text);

/// Reads a file, or the source files of a folder. Throws InputError for one that is missing or past a limit.
Source read_source(const std::filesystem::path& path);

/// Covers every file's name and text.
std::string source_digest(const Source& source);

}  // namespace judge::toolchain
