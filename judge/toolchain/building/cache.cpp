// An entry is the file entries/<kind>/<name>: a checksum, then the bytes. It is put in place by renaming, so
// readers need no lock. The file `usage` has a running total, so that the folder is only listed when that
// passes the limit; then the entries that were used longest ago go.

#include "toolchain/building/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <ctime>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "base/files.hpp"
#include "base/hash.hpp"
#include "base/limits.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"

namespace judge::toolchain {
namespace {

constexpr std::size_t default_cache_mib = 1024;
constexpr std::size_t checksum_size = 32;
constexpr std::size_t block_size = 4096;
constexpr std::time_t seconds_between_touches = 60;

// The suffix of a kind's folder of large files. Their time of change vouches for them, so their use is noted
// in their time of access.
constexpr char large_files[] = ".files";

std::optional<std::size_t> parse_count(std::string_view text) {
    std::size_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error != std::errc() || end != text.data() + text.size()) return {};
    return count;
}

std::size_t cache_limit() {
    const char* chosen = std::getenv("JUDGE_CACHE_MIB");
    if (chosen == nullptr || *chosen == '\0') return default_cache_mib * mib;
    const auto count = parse_count(chosen);
    if (!count || *count > 1024 * mib) {
        throw InputError("JUDGE_CACHE_MIB: {} is not a number of mebibytes", quote(chosen));
    }
    return *count * mib;
}

std::size_t size_on_disk(std::size_t bytes) {
    return (bytes + block_size - 1) / block_size * block_size;
}

std::optional<std::string> stamp_of(const fs::path& file) {
    struct stat status {};
    if (::lstat(file.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
    return fmt::format("{} {} {}", status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

struct StoredEntry {
    fs::path path;
    std::size_t size = 0;
    std::pair<std::time_t, long> used;
};

}  // namespace

struct Cache::State {
    Caching caching;
    fs::path folder = cache_folder();
    std::size_t limit = cache_limit();

    fs::path path_of(std::string_view kind, const std::string& key) const {
        return folder / "entries" / kind / hash_of(key);
    }

    /// Private, since entries hold students' programs and hidden answers.
    void make_folder() const {
        std::error_code ignored;  // writing reports the cause
        fs::create_directories(folder.parent_path(), ignored);
        ::mkdir(folder.c_str(), 0700);
        ::mkdir((folder / "entries").c_str(), 0700);
    }

    std::vector<StoredEntry> list() const {
        std::vector<StoredEntry> entries;
        for (const fs::path& kind : sorted_entries(folder / "entries")) {
            for (fs::path& path : sorted_entries(kind)) {
                struct stat status {};
                if (::lstat(path.c_str(), &status) != 0) continue;
                const timespec used = kind.extension() == large_files ? status.st_atim : status.st_mtim;
                entries.push_back({std::move(path),
                                   size_on_disk(static_cast<std::size_t>(status.st_size)),
                                   {used.tv_sec, used.tv_nsec}});
            }
        }
        return entries;
    }

    /// Returns the size of what is left.
    std::size_t evict() const {
        std::vector<StoredEntry> entries = list();
        std::size_t total = 0;
        for (const StoredEntry& entry : entries) total += entry.size;
        if (total <= limit) return total;
        std::sort(entries.begin(), entries.end(),
                  [](const auto& a, const auto& b) { return a.used < b.used; });
        for (const StoredEntry& entry : entries) {
            if (total <= limit / 4 * 3) break;
            ::unlink(entry.path.c_str());
            total -= entry.size;
        }
        return total;
    }

    void account_for(std::size_t bytes) const {
        constexpr int digits = 20;
        const Fd usage(::open((folder / "usage").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
        if (usage) ::flock(usage.get(), LOCK_EX);
        std::string text(digits, ' ');
        const bool is_whole = ::pread(usage.get(), text.data(), digits, 0) == digits;
        const auto before = is_whole ? parse_count(text) : std::nullopt;
        const bool has_room = before && *before <= limit && *before + size_on_disk(bytes) <= limit;
        write_all(usage.get(),
                  fmt::format("{:0{}}", has_room ? *before + size_on_disk(bytes) : evict(), digits));
        ::flock(usage.get(), LOCK_UN);  // a child that is being started may share the descriptor
    }
};

Cache::Cache(Caching caching) : state_(std::make_unique<State>(State{caching})) {}

Cache::~Cache() = default;

std::optional<std::string> Cache::get(std::string_view kind, const std::string& key) {
    if (state_->caching == Caching::off) return {};
    const fs::path path = state_->path_of(kind, key);
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
    std::string entry;
    try {
        entry = read_file(path, state_->limit);
    } catch (const InputError&) {
        return {};
    }
    const std::string checksum = entry.substr(0, checksum_size);
    entry.erase(0, checksum_size);
    if (checksum != Hasher().add(kind).add(key).add(entry).hex()) return {};
    if (std::time(nullptr) - status.st_mtim.tv_sec > seconds_between_touches) {
        ::utimensat(AT_FDCWD, path.c_str(), nullptr, 0);
    }
    return entry;
}

void Cache::put(std::string_view kind, const std::string& key, std::string_view bytes) {
    if (state_->caching == Caching::off || bytes.size() > state_->limit / 2) return;
    std::string entry = Hasher().add(kind).add(key).add(bytes).hex();
    entry += bytes;
    state_->make_folder();
    try {
        write_file(state_->path_of(kind, key), entry);
    } catch (const InputError&) {
        return;
    }
    state_->account_for(entry.size());
}

std::optional<fs::path> Cache::find_file(std::string_view kind, const std::string& key) {
    const fs::path path = state_->path_of(std::string(kind) + large_files, key);
    const auto stamp = get(kind, key);
    if (!stamp || stamp != stamp_of(path)) return {};
    const timespec used_now[] = {{0, UTIME_NOW}, {0, UTIME_OMIT}};
    ::utimensat(AT_FDCWD, path.c_str(), used_now, 0);
    return path;
}

void Cache::put_file(std::string_view kind, const std::string& key, const fs::path& file) {
    std::error_code error;
    const std::size_t size = fs::file_size(file, error);
    if (state_->caching == Caching::off || error || size > state_->limit / 4) return;
    const fs::path path = state_->path_of(std::string(kind) + large_files, key);
    state_->make_folder();
    fs::create_directory(path.parent_path(), error);
    fs::rename(file, path, error);
    try {
        if (error) write_file(path, read_file(file, size));
    } catch (const InputError&) {
        return;
    }
    put(kind, key, stamp_of(path).value_or(""));
    state_->account_for(size);
}

Cache::Status Cache::status() const {
    Status status{state_->folder, 0, state_->limit, ""};
    for (const StoredEntry& entry : state_->list()) status.bytes += entry.size;
    if (state_->caching == Caching::off) {
        status.fault = "it is turned off";
        return status;
    }
    state_->make_folder();
    try {
        write_file(state_->folder / "probe", "probe");
        ::unlink((state_->folder / "probe").c_str());
    } catch (const InputError& error) {
        status.fault = error.what();
    }
    return status;
}

}  // namespace judge::toolchain
