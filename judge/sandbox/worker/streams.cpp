#include "sandbox/worker/streams.hpp"

#include <fcntl.h>

#include <algorithm>
#include <cerrno>

#include "base/limits.hpp"
#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

constexpr std::size_t kept_at_each_end = 32 * kib;

}  // namespace

void Log::append(std::string_view bytes) {
    total_ += bytes.size();
    const std::size_t for_start = std::min(bytes.size(), kept_at_each_end - start_.size());
    start_ += bytes.substr(0, for_start);
    end_ += bytes.substr(for_start);
    if (end_.size() > 2 * kept_at_each_end) end_.erase(0, end_.size() - kept_at_each_end);
}

std::string Log::text() const {
    if (total_ <= 2 * kept_at_each_end) return start_ + end_;
    return start_ + "\n[" + std::to_string(total_ - 2 * kept_at_each_end) + " bytes left out]\n" +
           end_.substr(end_.size() - kept_at_each_end);
}

Fd without_blocking(Fd reader) {
    must(::fcntl(reader.get(), F_SETFL, O_NONBLOCK), "set up a pipe");
    return reader;
}

std::string_view read_some(Fd& pipe) {
    static char buffer[64 * kib];
    const ssize_t count = ::read(pipe.get(), buffer, sizeof buffer);
    if (count > 0) return {buffer, static_cast<std::size_t>(count)};
    if (count == 0 || errno != EAGAIN) pipe.reset();
    return {};
}

}  // namespace judge::sandbox::worker
