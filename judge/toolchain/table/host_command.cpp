#include "toolchain/table/host_command.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <cerrno>
#include <csignal>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"

namespace judge::toolchain {
namespace {

constexpr int host_silence_ms = 30'000;
constexpr std::size_t host_output_limit = 64 * kib;

pid_t spawn_on_host(const std::filesystem::path& program, const std::vector<std::string>& arguments,
                    int output) {
    std::vector<char*> words = {const_cast<char*>(program.c_str())};
    for (const std::string& argument : arguments) words.push_back(const_cast<char*>(argument.c_str()));
    words.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    ::posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
    ::posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    ::posix_spawn_file_actions_addchdir_np(&actions, "/");
    pid_t child = 0;
    const int error = ::posix_spawn(&child, program.c_str(), &actions, nullptr, words.data(), environ);
    ::posix_spawn_file_actions_destroy(&actions);
    errno = error;
    if (error != 0) throw_errno("run " + program.string());
    return child;
}

}  // namespace

std::string run_on_host(const std::filesystem::path& program, const std::vector<std::string>& arguments) {
    auto [reading, writing] = reader_and_writer();
    const pid_t child = spawn_on_host(program, arguments, writing.get());
    writing.reset();

    std::string output;
    pollfd waiting{reading.get(), POLLIN, 0};
    while (output.size() < host_output_limit) {
        char buffer[4096];
        const int ready = ::poll(&waiting, 1, host_silence_ms);
        const ssize_t count = ready > 0 ? ::read(reading.get(), buffer, sizeof buffer) : ready;
        if (count < 0 && errno == EINTR) continue;
        if (count <= 0) break;
        output.append(buffer, static_cast<std::size_t>(count));
    }
    ::kill(child, SIGKILL);
    while (::waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
    return output;
}

}  // namespace judge::toolchain
