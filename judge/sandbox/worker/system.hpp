#pragma once

// Small helpers over system calls. The worker links none of the judge's libraries.

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "base/fd.hpp"

namespace judge::sandbox::worker {

/// The judge's socket.
inline constexpr int judge_socket = 0;

/// Throws "cannot <action> <subject>: <errno text>".
[[noreturn]] void fail(std::string_view action, std::string_view subject = {});

/// The program's own file could not be run.
struct ExecutionError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The result of a system call, unless it is negative.
template <typename Result>
Result must(Result result, std::string_view action, std::string_view subject = {}) {
    if (result < 0) fail(action, subject);
    return result;
}

struct Pipe {
    Pipe();
    Fd reader;
    Fd writer;
};

/// Empty if it cannot be read.
std::string read_text(const std::string& path);

/// False, with `errno` set, on failure.
bool write_text(const std::string& path, std::string_view text);

/// The names in an open folder, up to about `limit` of them, from where the last call stopped.
std::vector<std::string> list_names(const Fd& folder, std::size_t limit = -1);

/// Follows no link in the last part of `name`.
Fd open_folder(int parent, const std::string& name);

}  // namespace judge::sandbox::worker
