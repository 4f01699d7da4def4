#include "cli/interruption.hpp"

#include <semaphore.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <mutex>
#include <new>
#include <thread>

#include "base/fd.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/temp_dir.hpp"
#include "cli/command.hpp"

namespace judge::cli {
namespace {

// A handler may do little more than wake a thread.
sem_t interruption;
std::atomic<int> interrupting_signal;

void note_interruption(int number) {
    interrupting_signal = number;
    ::sem_post(&interruption);
}

void* spare_memory = nullptr;  // freed to make room for cleaning up

[[noreturn]] void end_with_judge_error() {
    ::_exit(static_cast<int>(ExitStatus::judge_error));
}

[[noreturn]] void end_for_lack_of_memory() {
    static std::mutex first_thread;
    first_thread.lock();
    write_all(
        STDERR_FILENO,
        "judge: judge error: the judge itself ran out of memory; raise this machine's limit (ulimit -v), or "
        "use smaller case files or fewer --jobs\n");
    // Cleaning up may need more memory, or a lock that this thread holds.
    std::set_new_handler(end_with_judge_error);
    std::signal(SIGALRM, [](int) { end_with_judge_error(); });
    ::alarm(10);
    std::free(spare_memory);
    remove_all_temp_dirs();
    end_with_judge_error();
}

}  // namespace

void give_up_when_out_of_memory() {
    spare_memory = std::malloc(mib);
    std::set_new_handler(end_for_lack_of_memory);
}

void clean_up_when_interrupted() {
    ::sem_init(&interruption, 0, 0);
    std::thread([] {
        while (::sem_wait(&interruption) != 0) continue;
        remove_all_temp_dirs();
        std::signal(interrupting_signal, SIG_DFL);
        std::raise(interrupting_signal);
    }).detach();
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // Under nohup, SIGHUP stays ignored.
        if (std::signal(number, note_interruption) == SIG_IGN && number == SIGHUP)
            std::signal(number, SIG_IGN);
    }
}

}  // namespace judge::cli
