#pragma once

// Reads folders, zips, tars (plain, gzip, bzip2, xz or zstd), 7z and rar entry by entry, and makes zips.
// Reading writes nothing to disk, follows no link, and holds no more than the entry that the caller asks for.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/limits.hpp"

namespace judge {

/// Sizes are enforced on the bytes that really come out, whatever the headers say.
struct ArchiveLimits {
    std::size_t entries = 1'000'000;
    std::uint64_t entry_bytes = 1024 * mib;  // a larger entry is refused
    /// All that is unpacked: what the caller reads, and what must be inflated to reach the next entry.
    std::uint64_t total_bytes = std::uint64_t{4096} * mib;
};

/// Why an entry, or its bytes, cannot be had.
struct Refusal {
    enum class Cause { none, bad_name, special_file, too_large, encrypted, damaged, unreadable };

    Cause cause = Cause::none;
    std::string text;  // "it is larger than 4 MiB"

    explicit operator bool() const { return cause != Cause::none; }
};

struct EntryBytes {
    std::string bytes;
    Refusal refusal;  // why there are none
};

struct ArchiveEntry {
    enum class Kind { file, folder, link, refused };

    Kind kind = Kind::file;
    /// UTF-8 with composed accents, and "/" between its parts, none of which is empty, "." or "..". Only a
    /// refused entry's name may be absolute or hold "..". An archive may hold the same name twice, and need
    /// not list its folders.
    std::string name;
    std::uint64_t size = 0;  // as declared; 0 if it is not
    std::string target;      // of a link, relative to the link's folder or absolute; it may lead anywhere
    Refusal refusal;         // of a refused entry

    /// A file's bytes, unless there are more than `limit`. Call it at most once, and during the visit.
    std::function<EntryBytes(std::size_t limit)> read;
};

using EntryVisitor = std::function<void(const ArchiveEntry&)>;

/// Visits every entry of a folder (in name order) or of an archive file (in its own order). A bad entry is
/// visited as refused, and the walk goes on. So if this returns, no entry was left out.
///
/// Throws InputError, naming `path`, if it is no archive, or if the walk cannot be finished: the archive is
/// cut short, or passes the limit on entries or on total bytes. The entries up to there have been visited.
void walk_archive(const std::filesystem::path& path, const EntryVisitor& visit,
                  const ArchiveLimits& limits = {});

/// The same for an archive in memory, which errors call `name` unless that is empty. A visitor may call it.
void walk_archive_bytes(std::string_view bytes, std::string_view name, const EntryVisitor& visit,
                        const ArchiveLimits& limits = {});

/// Whether the name ends as an archive's does, in any case.
bool has_archive_extension(std::string_view name);

/// UTF-8 text with its accents composed (NFC), as entries' names are.
std::string compose_accents(std::string_view text);

struct ZipEntry {
    std::string name;
    std::string bytes;
    bool executable = false;
};

/// Hands a zip to `sink` piece by piece. It asks `next` for entries until that gives nothing. The zip holds
/// no time or owner, so the same entries give the same bytes.
void write_zip(const std::function<std::optional<ZipEntry>()>& next,
               const std::function<void(std::string_view)>& sink);

/// The same in memory.
std::string make_zip(const std::vector<ZipEntry>& entries);

}  // namespace judge
