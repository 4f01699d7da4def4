#pragma once

#include <string>

#include "problem/problem.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::problem {

/// The jury's sources in the layout that they are built in: the problem's folder, common/ and the SDK.
toolchain::BuildRequest jury_build_request(const Problem& problem, const toolchain::LanguageTable& languages);

/// A jury ready to start, with the build that must be kept while it runs.
struct JuryProgram {
    sandbox::Command command;
    std::shared_ptr<const toolchain::Program> build;
};

/// The bundled juries are built with the project; any other is built here. Throws JudgeError.
JuryProgram prepare_jury(const Problem& problem, toolchain::Toolchain& toolchain);

/// Changes whenever the jury does.
std::string jury_key(const Problem& problem, toolchain::Toolchain& toolchain);

}  // namespace judge::problem
