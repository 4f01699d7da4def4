#include "sandbox/filters.hpp"

#include <fcntl.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>

#include <cerrno>
#include <initializer_list>
#include <memory>
#include <mutex>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "sandbox/machine.hpp"
#include "sandbox/protocol.hpp"
#include "sandbox/table.hpp"

namespace judge::sandbox {
namespace {

constexpr std::uint32_t allow = SCMP_ACT_ALLOW;
constexpr std::uint32_t refuse = SCMP_ACT_ERRNO(EPERM);
constexpr std::uint32_t unknown = SCMP_ACT_ERRNO(ENOSYS);  // makes libraries fall back to an older call
constexpr std::uint32_t pretend = SCMP_ACT_ERRNO(0);

using Names = std::initializer_list<const char*>;
const Names attribute_calls = {"chmod",    "fchmod", "fchmodat", "chown",     "fchown",    "lchown",
                               "fchownat", "utime",  "utimes",   "futimesat", "utimensat", "flock"};

scmp_arg_cmp masked(unsigned argument, std::uint64_t mask, std::uint64_t value) {
    return {argument, SCMP_CMP_MASKED_EQ, mask, value};
}

/// The kernel ignores the upper half of an `int`, so a filter must too.
scmp_arg_cmp int_is(unsigned argument, std::uint32_t value) {
    return masked(argument, 0xffffffff, value);
}

class FilterBuilder {
public:
    FilterBuilder(std::uint32_t by_default, std::uint32_t other_architectures)
        : context_(::seccomp_init(by_default), ::seccomp_release) {
        if (!context_) throw JudgeError("cannot start a seccomp filter");
        check(::seccomp_attr_set(context_.get(), SCMP_FLTATR_ACT_BADARCH, other_architectures));
    }

    void add(std::uint32_t action, const char* name, std::initializer_list<scmp_arg_cmp> conditions = {}) {
        const int number = ::seccomp_syscall_resolve_name(name);
        if (number < 0) return;
        const auto count = static_cast<unsigned>(conditions.size());
        check(::seccomp_rule_add_array(context_.get(), action, number, count, conditions.begin()));
    }

    void add_each(std::uint32_t action, Names names, std::initializer_list<scmp_arg_cmp> conditions = {}) {
        for (const char* name : names) add(action, name, conditions);
    }

    void add_values(std::uint32_t action, const char* name, unsigned argument,
                    std::initializer_list<std::uint32_t> values) {
        for (const std::uint32_t value : values) add(action, name, {int_is(argument, value)});
    }

    std::string compile() const {
        const Fd file(::memfd_create("filter", MFD_CLOEXEC));
        if (!file) throw_errno("make a file in memory");
        check(::seccomp_export_bpf(context_.get(), file.get()));
        std::string code(static_cast<std::size_t>(::lseek(file.get(), 0, SEEK_CUR)), '\0');
        if (::pread(file.get(), code.data(), code.size(), 0) != std::ssize(code))
            throw_errno("read a filter");
        return code;
    }

private:
    static void check(int result) {
        if (result >= 0) return;
        errno = -result;
        throw_errno("build a seccomp filter");
    }

    std::unique_ptr<void, void (*)(scmp_filter_ctx)> context_;
};

void allow_file_calls(FilterBuilder& filter) {
    // Landlock checks an open by its access mode, and so misses one that truncates without writing.
    for (const auto& [name, flags] : {std::pair{"open", 1U}, std::pair{"openat", 2U}}) {
        filter.add(allow, name, {masked(flags, O_ACCMODE | O_TRUNC, O_RDONLY)});
        filter.add(allow, name, {masked(flags, O_ACCMODE, O_WRONLY)});
        filter.add(allow, name, {masked(flags, O_ACCMODE, O_RDWR)});
    }
    // No owners (which get signals), leases or locks.
    filter.add_values(allow, "fcntl", 1,
                      {F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL, F_GETPIPE_SZ});
    filter.add_values(allow, "ioctl", 1,
                      {TCGETS, TIOCGWINSZ, FIONREAD, FIONBIO, FIOCLEX, FIONCLEX, SECCOMP_IOCTL_NOTIF_RECV,
                       SECCOMP_IOCTL_NOTIF_SEND});
    filter.add_each(refuse, attribute_calls);
    filter.add(refuse, "truncate");
    filter.add(SCMP_ACT_ERRNO(EOPNOTSUPP), "fallocate");  // it can pass the limit on a file's size
}

void allow_process_calls(FilterBuilder& filter) {
    constexpr std::uint64_t escapes = CLONE_NEWNS | CLONE_NEWCGROUP | CLONE_NEWUTS | CLONE_NEWIPC |
                                      CLONE_NEWUSER | CLONE_NEWPID | CLONE_NEWNET | CLONE_PARENT;
    filter.add(allow, "clone", {masked(0, escapes, 0)});
    filter.add_each(allow, {"prlimit64", "sched_setaffinity"}, {int_is(0, 0)});
    filter.add_values(allow, "prctl", 0,
                      {PR_SET_NAME, PR_GET_NAME, PR_SET_PDEATHSIG, PR_GET_DUMPABLE, PR_SET_DUMPABLE,
                       PR_SET_NO_NEW_PRIVS, PR_CAPBSET_READ});
    // One of a pair of datagram sockets could send to any address.
    for (const unsigned type : {SOCK_STREAM, SOCK_SEQPACKET}) {
        filter.add(allow, "socketpair", {int_is(0, AF_UNIX), masked(1, 0xf, type)});
    }
    filter.add_each(refuse, {"socket", "setsid", "setpriority"});
}

std::string compile_allow_list() {
    FilterBuilder filter(unknown, unknown);
    for (const std::string& name : read_table("system-calls.txt")) filter.add(allow, name.c_str());
    allow_file_calls(filter);
    allow_process_calls(filter);
    return filter.compile();
}

std::string compile_allocation_filter() {
    if (::seccomp_api_get() < 5) return {};  // no notifications
    FilterBuilder filter(allow, allow);
    constexpr std::uint64_t shared = MAP_SHARED | MAP_ANONYMOUS;
    filter.add(SCMP_ACT_NOTIFY, "mmap", {masked(3, shared, shared)});
    filter.add(SCMP_ACT_NOTIFY, "mmap",
               {{1, SCMP_CMP_GT, machine_memory(), 0},
                masked(2, PROT_WRITE, PROT_WRITE),
                masked(3, MAP_ANONYMOUS | MAP_NORESERVE, MAP_ANONYMOUS)});
    return filter.compile();
}

std::string compile_stream_filter() {
    FilterBuilder filter(allow, allow);
    for (const std::uint32_t stream : {STDOUT_FILENO, STDERR_FILENO}) {
        filter.add(pretend, "ioctl", {int_is(0, stream), int_is(1, FIONBIO)});
        filter.add(pretend, "fcntl",
                   {int_is(0, stream), int_is(1, F_SETFL), masked(2, O_NONBLOCK, O_NONBLOCK)});
    }
    return filter.compile();
}

std::string compile_program_filter(Children children, Signals signals, FileAttributes attributes) {
    FilterBuilder filter(allow, unknown);
    filter.add_each(refuse, {"setpgid", "sendmsg"});
    filter.add_values(refuse, "prctl", 0, {PR_SET_PDEATHSIG, PR_SET_DUMPABLE});
    // Lowering this limit would turn on the machine's crash reporter. Sanitizers insist on trying.
    filter.add(pretend, "setrlimit", {int_is(0, RLIMIT_CORE)});
    filter.add(pretend, "prlimit64", {int_is(1, RLIMIT_CORE), {2, SCMP_CMP_NE, 0, 0}});
    if (children == Children::denied) {
        filter.add_each(refuse, {"fork", "vfork"});
        filter.add(refuse, "clone", {masked(0, CLONE_THREAD, 0)});
    }
    if (signals == Signals::to_itself) {
        filter.add_each(refuse, {"kill", "tkill", "tgkill", "rt_sigqueueinfo", "rt_tgsigqueueinfo"},
                        {{0, SCMP_CMP_NE, own_pid_placeholder, 0}});
    }
    if (attributes == FileAttributes::ignored) {
        // Of two filters that give an error number, the later one wins.
        filter.add_each(pretend, attribute_calls);
        filter.add_values(pretend, "fcntl", 1, {F_SETLK, F_SETLKW, F_OFD_SETLK, F_OFD_SETLKW});
    }
    return filter.compile();
}

std::mutex seccomp_mutex;  // libseccomp has global state

const std::string& compile_once(std::optional<std::string>& code, const auto& compile) {
    const std::lock_guard lock(seccomp_mutex);
    if (!code) code = compile();
    return *code;
}

}  // namespace

const std::string& allow_list() {
    static std::optional<std::string> code;
    return compile_once(code, compile_allow_list);
}

const std::string& allocation_filter() {
    static std::optional<std::string> code;
    return compile_once(code, compile_allocation_filter);
}

const std::string& stream_filter() {
    static std::optional<std::string> code;
    return compile_once(code, compile_stream_filter);
}

const std::string& program_filter(Children children, Signals signals, FileAttributes attributes) {
    static std::optional<std::string> codes[2][2][2];
    return compile_once(
        codes[static_cast<int>(children)][static_cast<int>(signals)][static_cast<int>(attributes)],
        [&] { return compile_program_filter(children, signals, attributes); });
}

}  // namespace judge::sandbox
