#include "sandbox/worker/privileges.hpp"

#include <fcntl.h>
#include <linux/capability.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>

#include <algorithm>

#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

/// Each of these limits only backs up another, so a system that refuses one, as gVisor does, goes without.
void lower_limit(int resource, rlim_t value) {
    value = std::min(value, hard_limit(resource));
    const rlimit limit{value, value};
    ::setrlimit(resource, &limit);
}

bool set_capabilities(std::uint32_t effective, std::uint32_t permitted) {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    __user_cap_data_struct sets[2] = {{effective, permitted, 0}, {}};
    return ::syscall(SYS_capset, &header, sets) == 0;
}

std::uint32_t permitted_capabilities() {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    __user_cap_data_struct sets[2] = {};
    ::syscall(SYS_capget, &header, sets);
    return sets[0].permitted;
}

bool can_read_all(const View& view) {
    const auto can_read = [](const std::string& path) {
        return path.empty() || Fd(::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    };
    return can_read(view.work_folder) && std::all_of(view.readable.begin(), view.readable.end(), can_read);
}

}  // namespace

rlim_t hard_limit(int resource) {
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    ::getrlimit(resource, &limit);
    return limit.rlim_max;
}

Ceilings machine_ceilings() {
    return {.stack = hard_limit(RLIMIT_STACK),
            .address_space = std::min(hard_limit(RLIMIT_AS), hard_limit(RLIMIT_DATA)),
            .file_size = hard_limit(RLIMIT_FSIZE),
            .cpu_seconds = hard_limit(RLIMIT_CPU),
            .tasks = hard_limit(RLIMIT_NPROC)};
}

void set_common_limits(Pages pages) {
    // A limit of one byte is the only one that also stops a crash reporter from being run.
    lower_limit(RLIMIT_CORE, 1);
    // These count all of the user's processes and do not bind root, so they only back up the sampling.
    struct sysinfo machine {};
    ::sysinfo(&machine);
    lower_limit(RLIMIT_NPROC, machine.procs + 8 * max_tasks);
    lower_limit(RLIMIT_SIGPENDING, 8 * max_tasks);
    // Softer limits of the user's shell must not change a verdict.
    for (const int resource : {RLIMIT_AS, RLIMIT_DATA, RLIMIT_FSIZE, RLIMIT_NOFILE, RLIMIT_CPU}) {
        lower_limit(resource, RLIM_INFINITY);
    }
    if (pages == Pages::small) ::prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
    // If the machine runs out of memory between two samples, it is the program that goes.
    write_text("/proc/self/oom_score_adj", "1000");
    ::umask(022);
    // A stray read then finds the same addresses in every run. Some containers refuse this.
    ::personality(static_cast<unsigned long>(::personality(0xffffffff)) | ADDR_NO_RANDOMIZE);
}

void drop_capabilities(const View& view) {
    constexpr std::uint32_t pass_through = 1U << CAP_DAC_READ_SEARCH, for_bounding = 1U << CAP_SETPCAP;
    const bool is_root = ::geteuid() == 0;
    const std::uint32_t held = is_root ? permitted_capabilities() & (pass_through | for_bounding) : 0;
    const bool must_pass = (held & pass_through) != 0 && set_capabilities(0, held) && !can_read_all(view);
    const std::uint32_t kept = must_pass ? pass_through : 0;
    // An exec that could give root more capabilities turns address randomisation back on.
    set_capabilities(held & for_bounding, held);
    for (int capability = 0; is_root && capability < 64; ++capability) {
        if (kept == 0 || capability != CAP_DAC_READ_SEARCH) ::prctl(PR_CAPBSET_DROP, capability, 0, 0, 0);
    }
    if (!set_capabilities(kept, kept)) fail("drop capabilities");
}

}  // namespace judge::sandbox::worker
