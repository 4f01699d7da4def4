#pragma once

#include <cstddef>
#include <string>

#include "base/fd.hpp"

namespace judge::sandbox::worker {

/// Rules on the two kinds of request for memory that sampling misses: one for more than the machine has,
/// which ends in a null pointer, and one for shared memory, which can be kept out of the resident size.
class AllocationWatch {
public:
    /// Watches the calling process and its descendants. Where the kernel cannot, it sees nothing.
    explicit AllocationWatch(const std::string& filter);

    /// Readable when a request waits; -1 if none ever will.
    int descriptor() const { return listener_.get(); }

    enum class Ruling { granted, refused };

    /// Answers the request that waits, and takes what it grants from `room`.
    Ruling rule(std::size_t& room) const;

private:
    Fd listener_;
};

}  // namespace judge::sandbox::worker
