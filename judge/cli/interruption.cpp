#include "cli/interruption.hpp"

#include <semaphore.h>

#include <atomic>
#include <csignal>
#include <thread>

#include "base/files.hpp"
#include "base/temp_dir.hpp"

namespace judge::cli {
namespace {

// A handler may do little more than wake a thread.
sem_t interruption;
std::atomic<int> interrupting_signal;

void note_interruption(int number) {
    interrupting_signal = number;
    ::sem_post(&interruption);
}

}  // namespace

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
