#pragma once

// Private to the archive files: what walking a folder and walking an archive have in common.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>

#include "base/archive.hpp"

namespace judge {

/// Hands entries to the visitor, and holds them to the limits.
class ArchiveWalk {
public:
    /// Fills a buffer with the entry's next bytes and returns their number, or 0 at the end. On failure it
    /// returns 0 and sets `refusal`.
    using Pull = std::function<std::size_t(char* buffer, std::size_t size, Refusal& refusal)>;

    ArchiveWalk(std::string_view name, const EntryVisitor& visit, const ArchiveLimits& limits);

    const ArchiveLimits& limits() const { return limits_; }
    std::size_t count() const { return count_; }

    void offer(ArchiveEntry entry, const Pull& pull = {});

    /// Unpacks what is left of the last entry, counting it.
    void drain(const Pull& pull);

    /// These throw InputError, naming the archive.
    [[noreturn]] void fail(std::string_view cause) const;
    [[noreturn]] void fail_damaged(std::string_view cause) const;
    [[noreturn]] void fail_too_large() const;
    [[noreturn]] void fail_too_many() const;

private:
    EntryBytes read(const ArchiveEntry& entry, const Pull& pull, std::uint64_t limit);

    std::string name_;
    const EntryVisitor& visit_;
    ArchiveLimits limits_;
    std::size_t count_ = 0;
    std::uint64_t unpacked_ = 0;
    std::string last_name_;
};

void walk_folder(const std::filesystem::path& folder, ArchiveWalk& walk);

}  // namespace judge
