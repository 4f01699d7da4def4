// Preloaded into GCC, whose collector maps its memory 2 MiB at a time and then touches it page by page. This
// makes each such piece one huge page, where the system grants those only on request.

#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>

namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

void* map_plainly(void* address, std::size_t size, int protection, int flags, int fd, off_t offset) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<void*>(::syscall(SYS_mmap, address, size, protection, flags, fd, offset));
}

}  // namespace

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" void* mmap(void* address, std::size_t size, int protection, int flags, int fd,
                      off_t offset) noexcept {
    if (address != nullptr || size != huge_page || flags != (MAP_PRIVATE | MAP_ANONYMOUS))
        return map_plainly(address, size, protection, flags, fd, offset);
    void* const room = map_plainly(nullptr, 2 * huge_page, protection, flags, fd, offset);
    if (room == MAP_FAILED) return room;
    const std::size_t before = -reinterpret_cast<std::uintptr_t>(room) % huge_page;
    char* const page = static_cast<char*>(room) + before;
    if (before > 0) ::munmap(room, before);
    ::munmap(page + huge_page, huge_page - before);
    ::madvise(page, huge_page, MADV_HUGEPAGE);
    return page;
}
