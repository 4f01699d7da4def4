#pragma once

#include <string>
#include <string_view>

#include "base/fd.hpp"

namespace judge::sandbox::worker {

/// The start and the end of a text of any length.
class Log {
public:
    void append(std::string_view bytes);
    std::string text() const;

private:
    std::string start_;
    std::string end_;
    std::size_t total_ = 0;
};

/// A program can open its own pipe and take back what it wrote, so a read must not trust a poll.
Fd without_blocking(Fd reader);

/// What a pipe holds now, good until the next call. Closes the pipe at its end.
std::string_view read_some(Fd& pipe);

}  // namespace judge::sandbox::worker
