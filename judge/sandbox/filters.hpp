#pragma once

// Seccomp filters, compiled to BPF. Installing a long filter costs a good part of a small run, so the long
// one goes on the worker, once, and each program adds a short one.

#include <string>

#include "sandbox/command.hpp"

namespace judge::sandbox {

/// What a worker and its programs may call. Closes what Landlock's first version leaves open.
const std::string& allow_list();

/// Denies nothing, but shows the worker the requests for memory that sampling would miss.
const std::string& allocation_filter();

/// Keeps stdout and stderr blocking. On a pipe that is not, what a program has written when it exits depends
/// on how fast the other end reads. Node.js would otherwise lose output at `process.exit`.
const std::string& stream_filter();

enum class Signals { to_itself, to_any_in_reach };

/// Linkers and build tools set modes, times and locks, and some give up if they cannot.
enum class FileAttributes { refused, ignored };

/// Takes from a program what only its worker needs. Holds `own_pid_placeholder`.
const std::string& program_filter(Children children, Signals signals, FileAttributes attributes);

}  // namespace judge::sandbox
