#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

inline std::string read_all(std::FILE* file) {
    std::string bytes;
    char buffer[1 << 16];
    while (const std::size_t count = std::fread(buffer, 1, sizeof buffer, file)) bytes.append(buffer, count);
    if (std::ferror(file) != 0) throw std::runtime_error("a file cannot be read");
    return bytes;
}

/// Starts the jury, sends it the lines, and returns all that it writes.
inline std::string call_jury(std::vector<std::string> command, const std::string& lines) {
    int requests[2];
    int replies[2];
    if (::pipe(requests) != 0 || ::pipe(replies) != 0) throw std::runtime_error("cannot make a pipe");
    const pid_t jury = ::fork();
    if (jury < 0) throw std::runtime_error("cannot start the jury");
    if (jury == 0) {
        ::dup2(requests[0], STDIN_FILENO);
        ::dup2(replies[1], STDOUT_FILENO);
        for (const int end : {requests[0], requests[1], replies[0], replies[1]}) ::close(end);
        std::vector<char*> arguments;
        for (std::string& word : command) arguments.push_back(word.data());
        arguments.push_back(nullptr);
        ::execvp(arguments[0], arguments.data());
        std::perror(arguments[0]);
        ::_exit(1);
    }
    ::close(requests[0]);
    ::close(replies[1]);
    std::fwrite(lines.data(), 1, lines.size(), File(::fdopen(requests[1], "w"), std::fclose).get());
    std::string written = read_all(File(::fdopen(replies[0], "r"), std::fclose).get());
    ::waitpid(jury, nullptr, 0);
    return written;
}
