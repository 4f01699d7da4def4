#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "toolchain/sources/source.hpp"

namespace judge::exchange {

/// "a/b" from "a" and "b"; just "b" below the root, whose name is empty.
std::string below(const std::string& folder, const std::string& name);

/// A private copy of a folder or an archive, as files by name. Links inside it are resolved, wrapper folders
/// are looked through, and clutter such as .git is left out.
class Package {
public:
    /// Throws InputError, naming the entry, for a path or a link that leaves it.
    explicit Package(const fs::path& path);

    /// That of its folder.
    const std::string& name() const { return name_; }

    /// Whether it is in the Kattis problem package format.
    bool is_kattis() const;

    bool has_file(const std::string& name) const { return files_.contains(name); }
    bool has_folder(const std::string& name) const;

    /// The names of the files and folders directly in a folder, in order.
    std::vector<std::string> entries(const std::string& folder) const;

    /// The paths from `folder` of all files below it, in order.
    std::vector<std::string> files_below(const std::string& folder) const;

    std::string bytes(const std::string& name) const;
    std::string text(const std::string& name) const;

    /// From now on `{{name}}` stands for its value in `text` and `program`.
    void set_constants(std::map<std::string, std::string> constants) { constants_ = std::move(constants); }

    /// A file, or the files of a folder by their paths from it. They are not decoded.
    std::vector<toolchain::SourceFile> program(const std::string& name) const;

private:
    void unwrap();
    std::string with_constants(std::string text) const;

    std::string name_;
    TempDir store_;
    std::map<std::string, fs::path> files_;
    std::map<std::string, std::string> constants_;
};

}  // namespace judge::exchange
