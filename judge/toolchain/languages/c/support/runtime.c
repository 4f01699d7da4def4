/* Linked into C and C++ programs, so that a crash can be explained: it notes a stack overflow on stderr, and
 * flushes what was printed. It calls the C library only by names that a program's globals will not have. */

#define _GNU_SOURCE
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <ucontext.h>

long __write(int descriptor, const void* bytes, size_t size);
int __sigaction(int number, const struct sigaction* action, struct sigaction* old);
int _IO_fflush(void* stream);

static char handler_stack[1 << 16];
static uintptr_t stack_top;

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
