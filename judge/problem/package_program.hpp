#pragma once

// Validators as problem packages supply them: a source file, a folder of them, or a folder with `build` and
// `run` scripts. They are built and run only in the sandbox.

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::problem {

/// The bytes of a file, or of all files below a folder but those whose names start with a dot; none if there
/// is no such path. Throws InputError.
std::vector<toolchain::SourceFile> read_tree(const fs::path& path);

/// A fresh folder with these files, from which programs may be run.
TempDir folder_with(const std::vector<toolchain::SourceFile>& files);

class PackageProgram {
public:
    /// Builds it. Throws JudgeError with the cause, which does not name the program.
    PackageProgram(const fs::path& path, toolchain::Toolchain& toolchain);

    sandbox::Command command(const std::vector<std::string>& arguments, std::chrono::milliseconds time) const;

    /// Its files that are not sources.
    const std::vector<toolchain::SourceFile>& data_files() const { return data_files_; }

private:
    void build_by_script(const std::vector<toolchain::SourceFile>& files, toolchain::Toolchain& toolchain);
    void build_by_language(const fs::path& path, const std::vector<toolchain::SourceFile>& files,
                           toolchain::Toolchain& toolchain);

    std::shared_ptr<const toolchain::Program> built_;  // null for scripts
    std::optional<TempDir> folder_;                    // of a script or a Python program
    std::vector<std::string> start_;                   // the arguments that start either
    std::vector<toolchain::SourceFile> data_files_;
};

}  // namespace judge::problem
