#pragma once

#include <cstddef>
#include <string_view>

namespace judge::service {

/// What a service tells its front end while it works. A front end overrides what it wants to show. Calls come
/// one at a time, but from any thread.
class Events {
public:
    virtual ~Events() = default;

    /// A step of unknown length has begun, such as "building".
    virtual void on_activity(std::string_view /*activity*/) {}
    virtual void on_progress(std::string_view /*activity*/, std::size_t /*done*/, std::size_t /*total*/) {}

    /// Something is amiss, but the work goes on.
    virtual void on_warning(std::string_view /*message*/) {}
};

}  // namespace judge::service
