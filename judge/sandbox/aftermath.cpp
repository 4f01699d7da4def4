#include "sandbox/aftermath.hpp"

#include <elf.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <csignal>
#include <cstring>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "sandbox/ceilings.hpp"
#include "sandbox/machine.hpp"

namespace judge::sandbox {
namespace {

template <typename T>
bool read_at(const Fd& file, std::uint64_t offset, T& value) {
    return ::pread(file.get(), &value, sizeof value, static_cast<off_t>(offset)) == sizeof value;
}

std::optional<Elf64_Ehdr> elf_header(const Fd& file) {
    Elf64_Ehdr header{};
    if (!read_at(file, 0, header) || std::memcmp(header.e_ident, ELFMAG, SELFMAG) != 0) return std::nullopt;
    return header;
}

bool is_too_large_to_load(const std::string& program) {
    const Fd file(::open(program.c_str(), O_RDONLY | O_CLOEXEC));
    const std::optional<Elf64_Ehdr> header = elf_header(file);
    if (!header || header->e_ident[EI_CLASS] != ELFCLASS64) return false;
    Elf64_Phdr segment{};
    for (unsigned i = 0; i < header->e_phnum; ++i) {
        if (!read_at(file, header->e_phoff + i * sizeof segment, segment)) break;
        if (segment.p_type == PT_LOAD && segment.p_memsz > machine_memory()) return true;
    }
    return false;
}

bool is_program(const Fd& file) {
    if (const auto header = elf_header(file)) return header->e_type == ET_EXEC || header->e_type == ET_DYN;
    char start[2] = {};
    return read_at(file, 0, start) && start[0] == '#' && start[1] == '!';
}

}  // namespace

void examine_crash(const Command& command, Outcome& outcome) {
    require_own_limits(outcome, command.limits);
    if (outcome.signal != SIGSEGV || outcome.memory_exceeded) return;
    const std::size_t stack = outcome.ceilings.stack;
    if (is_too_large_to_load(command.arguments.front())) {
        outcome.memory_exceeded = true;
    } else if (outcome.peak_memory >= stack / 2) {
        require_stack(outcome.ceilings, command.limits.memory);
    } else if (stack < command.limits.memory) {
        outcome.log +=
            fmt::format("\n[this machine limits the stack to {} (ulimit -Hs)]\n", size_text(stack));
    }
}

void mark_executables(const fs::path& work_folder) {
    std::error_code error;
    for (fs::recursive_directory_iterator at(work_folder, error), end; !error && at != end;
         at.increment(error)) {
        const Fd file(::open(at->path().c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
        struct stat status {};
        if (!file || ::fstat(file.get(), &status) != 0 || !S_ISREG(status.st_mode)) continue;
        if ((status.st_mode & S_IXUSR) != 0 || !is_program(file)) continue;
        const mode_t for_each_reader = (status.st_mode & 0444) >> 2;
        if (::fchmod(file.get(), (status.st_mode & 0777) | for_each_reader) != 0) {
            throw_errno("set the mode of " + at->path().string());
        }
    }
}

}  // namespace judge::sandbox
