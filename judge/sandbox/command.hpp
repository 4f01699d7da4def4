#pragma once

// A run is data: a command, limits and visible paths go in, and an outcome comes out.

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "base/limits.hpp"

namespace judge::sandbox {

struct Limits {
    std::chrono::milliseconds cpu{1000};
    /// The limit for a program that sleeps or blocks. Time spent waiting for a core does not count.
    std::chrono::milliseconds wall{3000};
    std::size_t memory = 256 * mib;  // really used, not address space; the stack may grow to it
    std::size_t output = 64 * mib;   // of the answer
    std::size_t scratch = 64 * mib;  // of all files in the scratch or work folder
};

/// Where the answer is read from.
enum class AnswerChannel {
    standard_output,  // stderr is the log
    descriptor_3,     // stdout and stderr together are the log
};

enum class Children { denied, allowed };

/// fork_server.hpp says what a fork server must do.
enum class Startup { each_run, fork_server };

/// Huge pages would count memory that was never touched, on some machines and not on others. So they are only
/// for a command whose memory is not judged.
enum class Pages { small, huge };

struct Command {
    std::vector<std::string> arguments;    // the first is the program's absolute path
    std::vector<std::string> environment;  // NAME=value, beside the fixed PATH, locale, HOME and TMPDIR
    /// Files and folders seen read-only under their own names, beside the program itself and the system's
    /// programs and libraries. Each must exist. A link inside a folder does not make its target visible.
    std::vector<std::filesystem::path> readable;
    /// A real folder to work in and leave files in, as a compiler does. Without it, the command works in an
    /// empty scratch folder that is discarded.
    std::optional<std::filesystem::path> work_folder;
    Children children = Children::denied;  // threads are always allowed
    AnswerChannel answer_channel = AnswerChannel::standard_output;
    Limits limits;
    Startup startup = Startup::each_run;
    Pages pages = Pages::small;
};

/// The machine's hard limits, which the sandbox cannot raise. See ceilings.hpp.
struct Ceilings {
    std::size_t stack = SIZE_MAX;
    std::size_t address_space = SIZE_MAX;
    std::size_t file_size = SIZE_MAX;
    std::size_t cpu_seconds = SIZE_MAX;
    std::size_t tasks = SIZE_MAX;
};

struct Outcome {
    int exit_status = 0;
    int signal = 0;  // that ended it, or 0

    // Several may hold at once.
    bool memory_exceeded = false;  // or it failed after asking for more than the machine has
    bool output_exceeded = false;  // by the answer, or by its files
    bool cpu_exceeded = false;
    bool wall_exceeded = false;

    std::chrono::microseconds cpu{};
    std::chrono::microseconds wall{};
    std::size_t peak_memory = 0;  // bytes
    std::size_t peak_stack = 0;   // of the main thread; sampled, so 0 for a short run
    Ceilings ceilings;

    std::string answer;
    std::string log;  // its start and its end; the middle of a long one is left out

    bool hit_a_limit() const { return memory_exceeded || output_exceeded || cpu_exceeded || wall_exceeded; }
    bool succeeded() const { return exit_status == 0 && signal == 0 && !hit_a_limit(); }
};

}  // namespace judge::sandbox
