#pragma once

// Private to the archive files: an archive's bytes, and libarchive's readers over them.

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct archive;

namespace judge {

/// Bytes in memory, or in an open file that the caller owns.
class ArchiveInput {
public:
    explicit ArchiveInput(std::string_view bytes) : bytes_(bytes), size_(bytes.size()) {}
    ArchiveInput(int fd, std::uint64_t size) : fd_(fd), size_(size) {}

    std::uint64_t size() const { return size_; }

    /// Fewer than `count` at the end, or where the file cannot be read.
    std::string at(std::uint64_t offset, std::size_t count) const;

private:
    std::string_view bytes_;
    int fd_ = -1;
    std::uint64_t size_;
};

/// One of libarchive's readers.
class ArchiveReader {
public:
    /// Each turns on a format or a compression.
    using Features = std::initializer_list<int (*)(archive*)>;

    /// Reads `input` from `start` on.
    ArchiveReader(const ArchiveInput& input, std::uint64_t start, Features features);

    /// Reads the data of `outer`'s current entry, and fails once that passes `limit` bytes.
    ArchiveReader(ArchiveReader& outer, std::uint64_t limit, Features features);

    ArchiveReader(const ArchiveReader&) = delete;
    ArchiveReader& operator=(const ArchiveReader&) = delete;

    /// Whether one of the formats was recognised.
    bool is_open() const { return is_open_; }
    bool passed_limit() const { return position_ > limit_; }
    archive* get() const { return handle_.get(); }

    /// The last failure, in libarchive's words.
    std::string fault() const;

private:
    void open(Features features);
    std::int64_t next_block(const void** block);
    std::int64_t seek(std::int64_t offset, int whence);

    const ArchiveInput* input_ = nullptr;
    ArchiveReader* outer_ = nullptr;
    std::uint64_t start_ = 0;
    std::uint64_t position_ = 0;
    std::uint64_t limit_ = UINT64_MAX;
    std::string block_;
    std::unique_ptr<archive, int (*)(archive*)> handle_;
    bool is_open_ = false;
};

/// A line of the directory at the end of a zip. libarchive gives up at the first damaged header, passes over
/// damaged lines in silence, and does not show its own copy of the directory. So this is what finds the
/// entries that follow, and proves that none was missed.
struct ZipListing {
    std::string name;  // as stored
    std::uint64_t offset = 0;
    unsigned mode = 0;  // 0 unless the zip was made on Unix
};

/// In the order of the entries, and cut off one line past `limit`. Nothing if it is missing or damaged, or is
/// that of a zip stored inside the input.
std::optional<std::vector<ZipListing>> read_zip_directory(const ArchiveInput& input, std::size_t limit);

}  // namespace judge
