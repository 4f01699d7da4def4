#pragma once

// Folders as bytes. A build is kept in the cache as one bundle, and runs from a private copy: so a program
// never sees the cache, and the cache may be deleted while it runs.

#include <string>
#include <string_view>
#include <vector>

#include "base/files.hpp"

namespace judge::toolchain {

/// The regular files below these folders of `root`.
std::string pack_bundle(const fs::path& root, const std::vector<std::string>& folders);

void unpack_bundle(std::string_view bundle, const fs::path& root);

}  // namespace judge::toolchain
