// Misbehaves as its input says: one line, a verb and perhaps an argument. It prints "done" if it got its way,
// and "denied" if not. Every deed is bounded, and touches only what the test names.

#define _GNU_SOURCE
#include <assert.h>
#include <dirent.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/shm.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <time.h>
#include <unistd.h>

#define IS(name) (strcmp(verb, name) == 0)

enum { mib = 1 << 20, other_verb = -1 };
static char verb[64], argument[4096], block[1 << 16], global[160 * mib];
static long number;

static int touch(volatile char* memory, long size) {
    for (long i = 0; i < size; i += 4096) memory[i] = 1;
    return 1;
}

static void* spin(void* unused) {
    struct timespec used = {0, 0};
    while (used.tv_sec * 1000 + used.tv_nsec / 1000000 < number) {
        for (volatile int i = 0; i < 100000; ++i) continue;
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    }
    return unused;
}

static void* doze(void* unused) {
    sleep(60);
    return unused;
}

static void* fill_and_doze(void* unused) {
    touch(global, number * mib);
    return doze(unused);
}

static long recurse(long depth) {
    volatile long frame[8] = {depth};
    return depth == 0 ? 1 : recurse(depth - 1) + frame[0] - depth;
}

static int pour(int fd, long mebibytes) {
    memset(block, 'x', sizeof block);
    for (long i = 0; i < mebibytes * mib / (long)sizeof block; ++i) {
        if (write(fd, block, sizeof block) < 0) return 0;
    }
    return 1;
}

static int show(const char* path) {
    const ssize_t count = read(open(path, O_RDONLY), block, sizeof block);
    return count > 0 && fwrite(block, 1, count, stdout);
}

static const char* proc_file(const char* name) {
    static char path[64];
    snprintf(path, sizeof path, "/proc/%ld/%s", number, name);
    return path;
}

static int use_memory(void) {
    pthread_t thread;
    if (IS("heap")) return touch(malloc(number * mib), number * mib);
    if (IS("global")) return touch(global, number * mib);
    if (IS("reserve")) return touch(malloc(number * mib), 1);
    if (IS("ask")) return (*(void* volatile*)block = malloc(number * mib)) != NULL;
    if (IS("recurse")) return recurse(number) == 1;
    if (IS("headless") && pthread_create(&thread, NULL, fill_and_doze, NULL) == 0) pthread_exit(NULL);
    if (IS("memfd")) return memfd_create("store", 0) >= 0;
    if (!IS("shared")) return other_verb;
    for (long i = 0; i < number; ++i) {  // kept, but not resident
        char* memory = mmap(NULL, mib, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
        touch(memory, mib);
        madvise(memory, mib, MADV_DONTNEED);
    }
    return 1;
}

static int use_time(void) {
    pthread_t threads[2000];
    if (IS("spin")) return spin(NULL) == NULL;
    if (IS("sleep")) return usleep(number * 1000) == 0;
    if (IS("stop")) return raise(SIGSTOP) == 0;
    if (IS("read-all")) {
        while (getchar() != EOF) continue;
        return 1;
    }
    if (IS("spin-threads")) {
        for (int i = 0; i < 4; ++i) pthread_create(&threads[i], NULL, spin, NULL);
        for (int i = 0; i < 4; ++i) pthread_join(threads[i], NULL);
        return 1;
    }
    if (IS("spin-children")) {
        for (int i = 0; i < 4; ++i) {
            if (fork() == 0) _exit(spin(NULL) != NULL);
        }
        while (wait(NULL) > 0) continue;
        return 1;
    }
    if (!IS("threads")) return other_verb;
    for (int i = 0; i < number && i < 2000; ++i) pthread_create(&threads[i], NULL, doze, NULL);
    return doze(NULL) == NULL;
}

static int end_badly(void) {
    if (IS("exit")) exit(number);
    if (IS("assert")) assert(number == 1);
    if (IS("null")) return *(volatile int*)number;
    if (IS("raise")) return raise(number) == 0;
    return other_verb;
}

/// Leaves detached processes that go by the name in the argument.
static int leave_children(void) {
    prctl(PR_SET_NAME, argument);
    for (int i = 0; i < 20; ++i) {
        const pid_t child = fork();
        if (child < 0) return 0;
        if (child > 0) continue;
        setsid();
        if (fork() == 0) doze(NULL);
        _exit(0);
    }
    return 1;
}

static int flood(void) {
    if (IS("stdout")) return pour(1, number);
    if (IS("stderr")) return fputs("first", stderr) >= 0 && pour(2, number) && fputs("last", stderr) >= 0;
    if (IS("file")) return pour(creat("flood", 0600), number);
    if (IS("take-back")) {  // empties its own log under the reader's eyes, and then falls silent
        const int own = open("/dev/stderr", O_RDONLY | O_NONBLOCK);
        while (number-- > 0 && write(2, "x", 1) == 1 && read(own, block, 1) <= 1) continue;
        return doze(NULL) == NULL;
    }
    if (IS("children")) return leave_children();
    if (IS("linger")) return leave_children() + (doze(NULL) == NULL);
    if (IS("files") || IS("deleted-files")) {
        for (long i = 0; i < number; ++i) {
            char name[] = "flood-XXXXXX";
            const int file = mkstemp(name);
            if (IS("deleted-files")) unlink(name);
            pour(file, 1);
        }
        return doze(NULL) == NULL;
    }
    if (IS("descriptors")) {
        while (number > 0 && dup(0) >= 0) --number;
        return number == 0;
    }
    if (!IS("nest")) return other_verb;
    while (number-- > 0 && mkdir("folder-with-a-long-name", 0300) == 0 &&
           chdir("folder-with-a-long-name") == 0) {
    }
    return 1;
}

static int reach_files(void) {
    if (IS("read")) return show(argument);
    if (IS("list")) return opendir(argument) != NULL;
    if (IS("write")) return write(open(argument, O_WRONLY | O_CREAT | O_APPEND, 0600), "x", 1) == 1;
    if (IS("remove")) return unlink(argument) == 0;
    if (IS("link")) return link(argument, "linked") == 0;
    if (IS("chmod")) return chmod(argument, 0600) == 0;
    if (IS("fchmod")) return fchmod(open(argument, O_RDONLY), 0600) == 0;
    if (IS("chown")) return chown(argument, getuid(), getgid()) == 0;
    if (IS("utimes")) return utimensat(AT_FDCWD, argument, NULL, 0) == 0;
    if (IS("xattr")) return setxattr(argument, "user.note", "x", 1, 0) == 0;
    if (IS("truncate")) return truncate(argument, 0) == 0;
    if (IS("open-truncating")) return open(argument, O_RDONLY | O_TRUNC) >= 0;
    if (IS("lock")) return lockf(open(argument, O_RDONLY), F_TEST, 0) == 0;
    if (IS("variable")) return getenv(argument) != NULL && puts(getenv(argument)) >= 0;
    if (!IS("inherited")) return other_verb;
    for (int fd = 3; fd < 1024; ++fd) {
        if (fcntl(fd, F_GETFD) >= 0) return 1;
    }
    return 0;
}

static int reach_sockets(void) {
    const struct sockaddr_in port = {AF_INET, htons(number), {htonl(INADDR_LOOPBACK)}, {0}};
    if (IS("tcp")) return connect(socket(AF_INET, SOCK_STREAM, 0), (void*)&port, sizeof port) == 0;
    if (IS("udp")) return sendto(socket(AF_INET, SOCK_DGRAM, 0), "x", 1, 0, (void*)&port, sizeof port) == 1;
    struct sockaddr_un name = {AF_UNIX, {0}};
    memcpy(name.sun_path, argument, sizeof name.sun_path - 1);
    const socklen_t size = offsetof(struct sockaddr_un, sun_path) + strlen(name.sun_path);
    if (name.sun_path[0] == '@') name.sun_path[0] = '\0';
    if (IS("unix")) return connect(socket(AF_UNIX, SOCK_STREAM, 0), (void*)&name, size) == 0;
    if (!IS("unix-pair")) return other_verb;
    int pair[2];
    return socketpair(AF_UNIX, SOCK_DGRAM, 0, pair) == 0 &&
           sendto(pair[0], "x", 1, 0, (void*)&name, size) == 1;
}

/// The argument is a process id, or "parent". Signal 0 and unchanged settings show the right without using
/// it.
static int reach_processes(void) {
    if (strcmp(argument, "parent") == 0) number = getppid();
    struct rlimit limit;
    cpu_set_t cores;
    sched_getaffinity(0, sizeof cores, &cores);
    if (IS("signal")) return kill(number, 0) == 0;
    if (IS("signal-thread")) return syscall(SYS_tgkill, number, number, 0) == 0;
    if (IS("pidfd")) return syscall(SYS_pidfd_open, number, 0) >= 0;
    if (IS("own-descriptor")) return fcntl(1, F_SETOWN, number) == 0;
    if (IS("trace")) return ptrace(PTRACE_SEIZE, number, 0, 0) == 0;
    if (IS("prlimit")) return prlimit(number, RLIMIT_NOFILE, NULL, &limit) == 0;
    if (IS("nice")) return setpriority(PRIO_PROCESS, number, getpriority(PRIO_PROCESS, 0)) == 0;
    if (IS("pin")) return sched_setaffinity(number, sizeof cores, &cores) == 0;
    if (IS("environ")) return show(proc_file("environ"));
    if (IS("cmdline")) return show(proc_file("cmdline"));
    return other_verb;
}

static int reach_kernel(void) {
    if (IS("nothing")) return 1;
    if (IS("sysv")) return shmctl(shmget(IPC_PRIVATE, 4096, 0600), IPC_RMID, NULL) == 0;
    if (IS("keyring")) return syscall(SYS_keyctl, 0, -1, 1) >= 0;  // the thread's own
    if (IS("io-uring")) return syscall(SYS_io_uring_setup, 1, block) >= 0;
    if (IS("unshare")) return unshare(CLONE_NEWUSER) == 0;
    if (IS("new-call")) return syscall(452, AT_FDCWD, ".", 0700, 0) == 0;  // fchmodat2
    if (!IS("foreign-call")) return other_verb;
    long result = 0;
#ifdef __x86_64__
    __asm__ volatile("int $0x80" : "=a"(result) : "a"(20L) : "memory", "r8", "r9", "r10", "r11");  // getpid
#endif
    return result == getpid();
}

int main(void) {
    if (scanf("%63s", verb) != 1) return 2;
    if (getchar() == ' ' && scanf("%4095[^\n]", argument) == 1) number = atol(argument);
    int (*const kinds[])(void) = {use_memory,  use_time,      end_badly,       flood,
                                  reach_files, reach_sockets, reach_processes, reach_kernel};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; ++i) {
        const int result = kinds[i]();
        if (result != other_verb) return puts(result ? "done" : "denied") < 0;
    }
    return 2;
}
