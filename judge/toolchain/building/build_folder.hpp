#pragma once

#include <string>
#include <string_view>

#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/table/tool.hpp"

namespace judge::toolchain {

/// Creates a file, and missing folders. Throws JudgeError.
void place_file(const fs::path& path, std::string_view bytes);

/// A temporary folder on a file system from which programs may be run.
TempDir make_build_folder();

/// A compiler works in the build's folder, and gets relative paths so that what it makes does not depend on
/// where that is. A program works elsewhere.
enum class PathForm { relative, absolute };

/// The placeholders of a plan that is laid out in `folder`.
Variables folder_variables(const fs::path& folder, const Tool& tool, const Words& flags, const Plan& plan,
                           PathForm form);

/// A compiler's or a program's log with the user's own file names.
std::string with_own_names(std::string_view log, const fs::path& folder, const std::vector<Rename>& renames);

}  // namespace judge::toolchain
