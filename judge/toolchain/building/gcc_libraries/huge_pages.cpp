// Preloaded into GCC, to spare it most of its page faults. Its collector maps memory 2 MiB at a time: each
// such piece becomes one huge page. It maps a precompiled header privately and then writes all over it: that
// is read into huge pages instead.

#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>

namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;
constexpr std::size_t least_copied_file = 8 * huge_page;
constexpr int read_write = PROT_READ | PROT_WRITE;
constexpr int private_memory = MAP_PRIVATE | MAP_ANONYMOUS;

void* map_plainly(void* address, std::size_t size, int protection, int flags, int fd, off_t offset) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<void*>(::syscall(SYS_mmap, address, size, protection, flags, fd, offset));
}

void* map_huge_page() {
    void* const room = map_plainly(nullptr, 2 * huge_page, read_write, private_memory, -1, 0);
    if (room == MAP_FAILED) return room;
    const std::size_t before = -reinterpret_cast<std::uintptr_t>(room) % huge_page;
    char* const page = static_cast<char*>(room) + before;
    if (before > 0) ::munmap(room, before);
    ::munmap(page + huge_page, huge_page - before);
    ::madvise(page, huge_page, MADV_HUGEPAGE);
    return page;
}

void* map_copy(void* address, std::size_t size, int fd, off_t offset) {
    void* const copy = map_plainly(address, size, read_write, private_memory, -1, 0);
    if (copy == MAP_FAILED) return copy;
    if (::madvise(copy, size, MADV_HUGEPAGE) == 0 &&
        ::pread(fd, copy, size, offset) == static_cast<ssize_t>(size))
        return copy;
    ::munmap(copy, size);
    return MAP_FAILED;
}

}  // namespace

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" void* mmap(void* address, std::size_t size, int protection, int flags, int fd,
                      off_t offset) noexcept {
    void* mapped = MAP_FAILED;
    if (protection == read_write && flags == private_memory && size == huge_page && address == nullptr)
        mapped = map_huge_page();
    if (protection == read_write && flags == MAP_PRIVATE && size >= least_copied_file)
        mapped = map_copy(address, size, fd, offset);
    return mapped != MAP_FAILED ? mapped : map_plainly(address, size, protection, flags, fd, offset);
}
