/* Linked into C and C++ programs, so that a failure can be explained. It notes on stderr a stack overflow,
 * and a file that was used in place of a standard stream. After a crash it flushes what was printed. It calls
 * the C library only by names that a program's globals will not have. */

#define _GNU_SOURCE
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <ucontext.h>

long __write(int descriptor, const void* bytes, size_t size);
int __sigaction(int number, const struct sigaction* action, struct sigaction* old);
int _IO_fflush(void* stream);
long __lseek(int descriptor, long offset, int from);
void* __real_fopen(const char* name, const char* mode);
void* __real_fopen64(const char* name, const char* mode);
void* __real_freopen(const char* name, const char* mode, void* stream);
extern char _IO_2_1_stdin_[], _IO_2_1_stdout_[];

static char handler_stack[1 << 16];
static uintptr_t stack_top;
static char missing_file[128];

static void note_file(const char* text, const char* name) {
    const char* const parts[] = {text, name, "\n"};
    for (int part = 0; part < 3; ++part) {
        for (const char* at = parts[part]; *at != 0; ++at) __write(2, at, 1);
    }
}

static void* remember_if_missing(void* opened, const char* name, const char* mode) {
    if (opened != NULL || name == NULL || mode[0] != 'r' || missing_file[0] != 0) return opened;
    for (size_t at = 0; name[at] != 0 && at + 1 < sizeof missing_file; ++at) missing_file[at] = name[at];
    return opened;
}

/* A program that went on to read standard input was only looking whether the file is there. */
__attribute__((destructor)) static void note_missing_file(void) {
    const int from_here = 1;
    if (missing_file[0] != 0 && __lseek(0, 0, from_here) == 0)
        note_file("judge: there is no file named ", missing_file);
}

/* The linker's --wrap sends the program's calls here, and those of std::ifstream in a static link. */
void* __wrap_fopen(const char* name, const char* mode) {
    return remember_if_missing(__real_fopen(name, mode), name, mode);
}

void* __wrap_fopen64(const char* name, const char* mode) {
    return remember_if_missing(__real_fopen64(name, mode), name, mode);
}

void* __wrap_freopen(const char* name, const char* mode, void* stream) {
    void* const opened = __real_freopen(name, mode, stream);
    if (name == NULL) return opened;
    if (opened == NULL && stream == _IO_2_1_stdin_) note_file("judge: there is no file named ", name);
    if (opened == _IO_2_1_stdout_ && name[0] != '/')
        note_file("judge: standard output goes to the file ", name);
    return opened;
}

static uintptr_t stack_pointer(const ucontext_t* context) {
#if defined(__x86_64__)
    return (uintptr_t)context->uc_mcontext.gregs[REG_RSP];
#elif defined(__aarch64__)
    return (uintptr_t)context->uc_mcontext.sp;
#else
    return UINTPTR_MAX;
#endif
}

static void on_fatal_signal(int number, siginfo_t* info, void* context) {
    static const char note[] = "judge: the stack overflowed\n";
    const uintptr_t address = (uintptr_t)info->si_addr;
    const int is_main_thread = (uintptr_t)&address - (uintptr_t)handler_stack < sizeof handler_stack;
    const int is_in_stack = address < stack_top && address + (1 << 16) >= stack_pointer(context);
    if (number == SIGSEGV && info->si_code > 0 && is_main_thread && is_in_stack) {
        __write(2, note, sizeof note - 1);
    }
    note_missing_file();
    _IO_fflush(NULL);
    gsignal(number);
}

__attribute__((constructor(101))) static void watch_for_crashes(void) {
    const stack_t stack = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack};
    const struct sigaction action = {.sa_sigaction = on_fatal_signal,
                                     .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND | SA_NODEFER};
    stack_top = (uintptr_t)__builtin_frame_address(0);
    sigaltstack(&stack, NULL);
    __sigaction(SIGSEGV, &action, NULL);
    __sigaction(SIGABRT, &action, NULL);
    __sigaction(SIGFPE, &action, NULL);
}
