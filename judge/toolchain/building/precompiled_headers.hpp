#pragma once

// A source gets a precompiled header only for standard headers that it includes itself, before anything else.
// Those mean the same in any order and however often, so the program sees no name that it would not have
// seen, and no macro or pragma of its own comes too late.

#include <filesystem>
#include <functional>
#include <mutex>
#include <optional>
#include <set>
#include <string>

#include "toolchain/building/cache.hpp"

namespace judge::toolchain {

using HeaderSet = std::set<std::string>;

/// The standard headers that a C++ text includes before anything but comments.
HeaderSet leading_headers(std::string_view text);

struct PrecompiledHeader {
    std::string text;  // which the compiler falls back on, if it cannot use the file
    std::filesystem::path file;
};

/// Those of one compiler with one set of flags, kept in the cache. One costs about two compiles, so it is
/// made only for headers that have been asked for before. Safe to use from many threads.
class PrecompiledHeaders {
public:
    using Keep = std::function<void(const std::filesystem::path&)>;
    /// Precompiles `text`, and on success calls `keep` with the file.
    using Precompile = std::function<void(const std::string& text, const Keep& keep)>;

    explicit PrecompiledHeaders(Cache& cache) : cache_(cache) {}

    /// The one with most of `wanted` and nothing else. It never waits for another thread to make one.
    std::optional<PrecompiledHeader> find_or_make(const std::string& compiler_key, const HeaderSet& wanted,
                                                  const Precompile& precompile);

    /// For one that made a sound source fail.
    void discard(const PrecompiledHeader& header);

private:
    Cache& cache_;
    std::mutex mutex_;
    std::set<std::string> in_the_making_;
};

}  // namespace judge::toolchain
