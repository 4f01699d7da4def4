#pragma once

// Facts about the machine that both the judge and its workers need.

#include <linux/landlock.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include <cstdint>

namespace judge::sandbox {

/// Memory and swap: the kernel refuses any one request for more.
inline std::uint64_t machine_memory() {
    struct sysinfo facts {};
    if (::sysinfo(&facts) != 0) return UINT64_MAX;
    return (std::uint64_t{facts.totalram} + facts.totalswap) * facts.mem_unit;
}

/// Negative, with `errno` set, if the kernel has no Landlock.
inline int landlock_version() {
    return static_cast<int>(
        ::syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION));
}

/// From this version on, Landlock keeps signals inside the sandbox.
inline constexpr int landlock_scoped_version = 6;

}  // namespace judge::sandbox
