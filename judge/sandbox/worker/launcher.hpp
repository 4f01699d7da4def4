#pragma once

#include <optional>
#include <string>

#include "sandbox/protocol.hpp"
#include "sandbox/worker/confinement.hpp"
#include "sandbox/worker/landlock.hpp"

namespace judge::sandbox::worker {

/// Starts confined programs as children of the worker, directly or through a fork server.
class Launcher {
public:
    Launcher(std::string folder, std::optional<LandlockRules> landlock);

    pid_t launch(const Request& request, int input, int answer, int log);

    /// The fork server's process, or 0.
    pid_t server() const { return server_; }
    void note_server_ended();

private:
    pid_t execute(const Request& request, Confinement confinement, const ProgramDescriptors& descriptors,
                  int server_socket) const;
    void start_server(const Request& request);
    std::optional<pid_t> copy_server(const Confinement& confinement,
                                     const ProgramDescriptors& descriptors) const;

    std::string folder_;
    std::optional<LandlockRules> landlock_;
    bool server_was_tried_ = false;
    pid_t server_ = 0;
    Fd server_socket_;
};

}  // namespace judge::sandbox::worker
