#pragma once

#include <sys/types.h>

#include <list>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "base/fd.hpp"
#include "sandbox/protocol.hpp"

namespace judge::sandbox {

/// The judge's end of a worker: a small process that sets up one view and then runs programs in it, one at a
/// time. Its own code is in worker/. It ends its run and cleans up as soon as the judge's socket closes,
/// so also when the judge is killed.
class Worker {
public:
    /// Starts the process, which then waits to be set up.
    Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    /// Waits until nothing is left of it.
    ~Worker();

    void set_up(Setup setup);
    void send(Request request, const std::vector<int>& descriptors);
    void stop_run();
    /// Throws JudgeError if the sandbox failed.
    Report receive();
    std::string take_answer(std::size_t size);

    bool has_gone() const;
    /// Lets it begin to end, without waiting.
    void dismiss();

private:
    Fd socket_;
    Fd answers_;
    pid_t pid_ = -1;
};

/// The workers that have nothing to do. It keeps only those that were used last.
class WorkerPool {
public:
    WorkerPool();
    ~WorkerPool();

    /// One that was put back under this key, if there is one.
    std::unique_ptr<Worker> take(const std::string& key);
    void put_back(std::string key, std::unique_ptr<Worker> worker);

    /// Ends a worker. The kernel is slow to take namespaces apart, so this does not wait for that.
    void retire(std::unique_ptr<Worker> worker);

private:
    struct Idle {
        std::string key;
        std::unique_ptr<Worker> worker;
    };

    const std::size_t capacity_;
    std::mutex mutex_;
    std::list<Idle> idle_;  // the latest first
    std::list<std::unique_ptr<Worker>> ending_;
};

}  // namespace judge::sandbox
