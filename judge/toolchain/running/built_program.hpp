#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "toolchain/languages/family.hpp"
#include "toolchain/table/tool.hpp"

namespace judge::toolchain {

/// Unpacks a build into a private folder, which lasts as long as the program does.
std::shared_ptr<const Program> install_program(const BuildRequest& request, const Plan& plan,
                                               const Tool& tool, std::string_view bundle, std::string key,
                                               sandbox::Sandbox& sandbox);

}  // namespace judge::toolchain
