// The library that a fork server's stub loads: see sandbox/fork_server.hpp.

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "sandbox/descriptors.hpp"
#include "sandbox/worker/confinement.hpp"

namespace judge::sandbox::worker {
namespace {

enum class Side { server, copy };

/// Makes a copy of the server whose parent is the worker, which then watches it like any other program.
/// The process in between only exits, so it need not have memory of its own.
[[gnu::noinline]] Side fork_orphan() {
    int adopted[2];
    if (::pipe2(adopted, O_CLOEXEC) != 0) ::_exit(1);
    const pid_t between = ::vfork();  // NOLINT(clang-analyzer-security.insecureAPI.vfork)
    if (between == 0) {
        if (::fork() != 0) ::_exit(0);  // NOLINT(clang-analyzer-unix.Vfork)
        ::close(adopted[1]);
        char none = 0;
        while (::read(adopted[0], &none, 1) < 0 && errno == EINTR) {
        }
        ::close(adopted[0]);
        return Side::copy;
    }
    if (between < 0 || ::waitpid(between, nullptr, 0) < 0) ::_exit(1);
    ::close(adopted[0]);
    ::close(adopted[1]);
    return Side::server;
}

void become_program(Confinement& confinement, const Descriptors& received) {
    ::close(fork_server_socket);
    ::prctl(PR_SET_DUMPABLE, 1);  // so that the worker can measure it
    const int* fd = received.numbers;
    const Start start = confine(confinement, {fd[1], fd[2], fd[3], received.count > 4 ? fd[4] : -1});
    if (::write(fd[0], &start, sizeof start) < 0 || start.error != 0) ::_exit(1);
}

}  // namespace

extern "C" [[gnu::visibility("default")]] void judge_serve_forks() {
    // The copies have the same user, and could otherwise open the server's memory and descriptors.
    if (::prctl(PR_SET_DUMPABLE, 0) != 0 || ::write(fork_server_socket, "r", 1) != 1) ::_exit(1);
    for (Side side = Side::server; side == Side::server;) {
        Confinement confinement;
        Descriptors received;
        if (!receive_with(fork_server_socket, &confinement, sizeof confinement, received)) ::_exit(0);
        side = fork_orphan();
        if (side == Side::copy) become_program(confinement, received);
        for (std::size_t i = 0; i < received.count; ++i) ::close(received.numbers[i]);
    }
}

}  // namespace judge::sandbox::worker
