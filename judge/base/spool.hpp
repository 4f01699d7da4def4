#pragma once

#include <cstdint>
#include <mutex>
#include <string>
#include <string_view>

#include "base/fd.hpp"

namespace judge {

/// Keeps bytes in a temporary file, so that memory does not grow with a class or a set of cases. The file has
/// no name: no program can open it, and it is gone however the judge ends. It is made by the first `put`.
/// Safe to use from many threads. Throws JudgeError.
class Spool {
public:
    struct Ticket {
        std::uint64_t offset = 0;
        std::size_t size = 0;
    };

    Ticket put(std::string_view bytes);
    std::string get(Ticket ticket) const;

private:
    Fd file_;
    std::mutex mutex_;
    std::uint64_t size_ = 0;
};

}  // namespace judge
