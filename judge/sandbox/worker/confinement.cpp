#include "sandbox/worker/confinement.hpp"

#include <fcntl.h>
#include <linux/landlock.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>

#include "sandbox/protocol.hpp"

namespace judge::sandbox::worker {
namespace {

/// Runtimes and sanitizers read these. The rest of /proc tells of other processes and of the network.
void allow_own_proc_files(int ruleset) {
    const int own = ::open("/proc/self", O_PATH | O_CLOEXEC);
    for (const char* name : {"maps", "stat", "statm", "status", "cmdline", "environ"}) {
        const landlock_path_beneath_attr rule{LANDLOCK_ACCESS_FS_READ_FILE,
                                              ::openat(own, name, O_PATH | O_CLOEXEC)};
        ::syscall(SYS_landlock_add_rule, ruleset, LANDLOCK_RULE_PATH_BENEATH, &rule, 0);
        ::close(rule.parent_fd);
    }
    ::close(own);
}

bool place_descriptors(const Confinement& confinement, const ProgramDescriptors& descriptors) {
    const bool on_3 = confinement.answers_on_descriptor_3;
    if (!on_3) ::close(3);
    return ::dup2(descriptors.input, STDIN_FILENO) >= 0 && ::dup2(descriptors.log, STDERR_FILENO) >= 0 &&
           ::dup2(on_3 ? descriptors.log : descriptors.answer, STDOUT_FILENO) >= 0 &&
           (!on_3 || ::dup2(descriptors.answer, 3) >= 0);
}

}  // namespace

Start failed_start(const char* step) {
    Start start{::getpid(), errno, {}};
    std::strncpy(start.failed_step, step, sizeof start.failed_step - 1);
    return start;
}

int install_filter(const void* instructions, std::size_t count, unsigned flags) {
    const sock_fprog program{static_cast<unsigned short>(count),
                             static_cast<sock_filter*>(const_cast<void*>(instructions))};
    // Without this flag older kernels slow down a filtered program, and its time would depend on the level.
    const long result =
        ::syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags | SECCOMP_FILTER_FLAG_SPEC_ALLOW, &program);
    if (result >= 0 || errno != EINVAL) return static_cast<int>(result);
    return static_cast<int>(
        ::syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &program));  // gVisor lacks it
}

Start confine(Confinement& confinement, const ProgramDescriptors& descriptors) {
    const pid_t pid = ::getpid();
    if (::setpgid(0, 0) != 0) return failed_start("make a process group");
    if (::prctl(PR_SET_PDEATHSIG, SIGKILL) != 0) return failed_start("tie a program to its worker");
    if (descriptors.ruleset >= 0) {
        allow_own_proc_files(descriptors.ruleset);
        if (::syscall(SYS_landlock_restrict_self, descriptors.ruleset, 0) != 0) {
            return failed_start("apply Landlock rules");
        }
    }
    if (!place_descriptors(confinement, descriptors)) return failed_start("connect a program's streams");
    for (std::size_t i = 0; i < confinement.limit_count; ++i) {
        const Confinement::Limit& limit = confinement.limits[i];
        if (::setrlimit(limit.resource, &limit.value) != 0) return failed_start("set a resource limit");
    }
    if (confinement.instruction_count > 0) {
        for (std::size_t i = 0; i < confinement.instruction_count; ++i) {
            auto& constant = confinement.filter[i].k;
            if (constant == own_pid_placeholder) constant = static_cast<std::uint32_t>(pid);
        }
        if (install_filter(confinement.filter, confinement.instruction_count, 0) != 0) {
            return failed_start("install a seccomp filter");
        }
    }
    return {pid, 0, {}};
}

}  // namespace judge::sandbox::worker
