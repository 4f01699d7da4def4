#include "toolchain/building/bundle.hpp"

#include <cstring>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "toolchain/building/build_folder.hpp"

namespace judge::toolchain {
namespace {

constexpr std::size_t max_built_file_bytes = 1024 * mib;

void append_piece(std::string& bundle, std::string_view piece) {
    const std::uint64_t size = piece.size();
    bundle.append(reinterpret_cast<const char*>(&size), sizeof size).append(piece);
}

std::string_view take_piece(std::string_view& bundle) {
    std::uint64_t size = 0;
    if (bundle.size() >= sizeof size) std::memcpy(&size, bundle.data(), sizeof size);
    if (bundle.size() < sizeof size || size > bundle.size() - sizeof size) {
        throw JudgeError("a cached build is damaged; delete the cache folder");
    }
    const std::string_view piece = bundle.substr(sizeof size, size);
    bundle.remove_prefix(sizeof size + size);
    return piece;
}

void append_tree(std::string& bundle, const fs::path& root, const fs::path& relative) {
    std::error_code error;
    const fs::file_status status = fs::symlink_status(root / relative, error);
    if (fs::is_regular_file(status)) {
        append_piece(bundle, relative.native());
        append_piece(bundle, read_file(root / relative, max_built_file_bytes));
    } else if (fs::is_directory(status)) {
        for (const fs::path& entry : sorted_entries(root / relative)) {
            append_tree(bundle, root, relative / entry.filename());
        }
    }
}

}  // namespace

std::string pack_bundle(const fs::path& root, const std::vector<std::string>& folders) {
    std::string bundle;
    try {
        for (const std::string& folder : folders) append_tree(bundle, root, folder);
    } catch (const InputError& error) {
        throw JudgeError("cannot collect a build: {}", error.what());
    }
    return bundle;
}

void unpack_bundle(std::string_view bundle, const fs::path& root) {
    while (!bundle.empty()) {
        const fs::path path = root / take_piece(bundle);
        place_file(path, take_piece(bundle));
    }
}

}  // namespace judge::toolchain
