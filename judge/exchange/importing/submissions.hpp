#pragma once

#include <vector>

#include "exchange/importing/metadata.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::exchange {

/// An example submission that this machine can run.
struct ExampleSubmission {
    std::string name;  // in the package
    fs::path path;     // in the draft's kit
    bool is_accepted = false;
    bool bounds_time = false;
};

/// Writes the package's example submissions as the draft's solutions, each with a comment that declares its
/// verdicts. An accepted one becomes the reference too, and is returned first. Notes those that it skips.
std::vector<ExampleSubmission> import_submissions(const Package& package, const Metadata& metadata,
                                                  toolchain::Toolchain& toolchain, Draft& draft);

}  // namespace judge::exchange
