#pragma once

#include <string>
#include <vector>

#include "toolchain/languages/family.hpp"
#include "toolchain/sources/imports.hpp"

namespace judge::toolchain {

struct ScannedFile {
    const SourceFile* file = nullptr;
    Tokens tokens;
    ImportedNames imports;
    bool is_unit = false;  // compiled by itself, as a header is not
};

/// What can be told from a source's text: which file is the entry, and where the function is. It must not
/// outlive the request.
class SourceLayout {
public:
    explicit SourceLayout(const BuildRequest& request);

    const std::vector<ScannedFile>& files() const { return files_; }
    const ScannedFile& entry() const { return *entry_; }

    /// As the entry spells it, in snake case or camel case. Empty if it is not there.
    const std::string& function() const { return function_; }

    /// Whether `user` names `used` in an include, an import or the like.
    bool refers_to(const ScannedFile& user, const ScannedFile& used) const;

    /// What the entry imports, directly or not. Only these must be free of syntax errors: a folder may hold
    /// drafts too.
    std::vector<const ScannedFile*> imported_files() const;

    /// Stores every file as it is, with the entry as the only source. Complains if the entry or the function
    /// cannot be found.
    Plan plain_plan() const;

    /// Stores the entry under a name with the language's extension, if it has another.
    void give_own_extension(Plan& plan) const;

    /// The function, the schema of its parameters, that of its answer, and its declaration.
    Words harness_arguments() const;

    /// A compile error that begins with `fault` and shows the declaration.
    std::string function_complaint(std::string_view fault) const;

    /// A compile error for a program that has no main.
    std::string main_complaint() const;

private:
    void choose_entry();
    int fitness_as_entry(const ScannedFile& scanned) const;

    const BuildRequest& request_;
    const Family& family_;
    std::vector<ScannedFile> files_;
    const ScannedFile* entry_ = nullptr;
    Words rivals_;  // files that are as likely to be the entry
    std::string function_;
};

}  // namespace judge::toolchain
