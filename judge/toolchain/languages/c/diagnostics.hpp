#pragma once

// Reads the messages of GCC and Clang.

#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace judge::toolchain {

/// One error, warning or note. It must not outlive the log.
struct Diagnostic {
    std::string_view file;  // the user's name for it; empty if it is not one of the user's
    std::size_t line = 0;
    std::string_view kind;  // "error", "warning" or "note"
    std::string_view text;
    std::string_view option;  // "vla" for [-Wvla] and for [-Werror=vla]

    /// "sol.c:12".
    std::string place() const;

    /// The first name in quotation marks, or nothing.
    std::string_view quoted() const;
};

std::vector<Diagnostic> read_diagnostics(std::string_view log);

/// The log without the warnings that these options gave.
std::string without_warnings(std::string_view log, const Words& options);

}  // namespace judge::toolchain
