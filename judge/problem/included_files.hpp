#pragma once

// Files that a raw problem adds to every submission: include/<language>/, or else include/default/.

#include <vector>

#include "problem/problem.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::problem {

/// Lays the included sources over the submission's. A driver among them becomes the entry.
void add_included_sources(const Problem& problem, toolchain::BuildRequest& request);

/// Builds the request. The included files that are not sources are in the program's working folder when it is
/// run on an input. A language that the problem does not take is a compile error.
toolchain::Build build_for_problem(const Problem& problem, toolchain::Toolchain& toolchain,
                                   const toolchain::BuildRequest& request);

/// The files that a program of build_for_problem needs in its working folder, for a caller that starts it.
const std::vector<toolchain::SourceFile>& working_files(const toolchain::Program& program);

/// Covers all the included files.
std::string included_files_key(const Problem& problem);

}  // namespace judge::problem
