#include "base/error.hpp"

#include <cerrno>
#include <system_error>

namespace judge {

std::string errno_text() {
    return std::generic_category().message(errno);
}

void throw_errno(std::string_view action) {
    throw JudgeError("cannot {}: {}", action, errno_text());
}

}  // namespace judge
