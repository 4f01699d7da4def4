#pragma once

#include <exception>
#include <mutex>
#include <optional>

namespace judge {

/// A value made once, by the first thread to want it. A failure is remembered too, and thrown to all.
template <typename T>
class Lazy {
public:
    template <typename Make>
    const T& get(Make&& make) {
        const std::lock_guard lock(mutex_);
        if (!value_ && !failure_) {
            try {
                value_.emplace(make());
            } catch (...) {
                failure_ = std::current_exception();
            }
        }
        if (failure_) std::rethrow_exception(failure_);
        return *value_;
    }

private:
    std::mutex mutex_;
    std::optional<T> value_;
    std::exception_ptr failure_;
};

}  // namespace judge
