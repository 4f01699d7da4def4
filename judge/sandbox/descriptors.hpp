#pragma once

// Passing descriptors over a Unix socket. Needs no C++ library, since the fork library uses it too.

#include <sys/socket.h>

#include <cerrno>
#include <cstring>

namespace judge::sandbox {

struct Descriptors {
    static constexpr std::size_t capacity = 6;
    int numbers[capacity] = {};
    std::size_t count = 0;

    void add(int fd) { numbers[count++] = fd; }
};

/// Like send(2), but never interrupted, and without SIGPIPE.
inline ssize_t send_with(int socket, const void* data, std::size_t size, const Descriptors& descriptors) {
    iovec piece{const_cast<void*>(data), size};
    alignas(cmsghdr) char control[CMSG_SPACE(sizeof descriptors.numbers)] = {};
    msghdr message{};
    message.msg_iov = &piece;
    message.msg_iovlen = 1;
    if (const std::size_t bytes = descriptors.count * sizeof(int); bytes > 0) {
        message.msg_control = control;
        message.msg_controllen = CMSG_SPACE(bytes);
        cmsghdr* header = CMSG_FIRSTHDR(&message);
        header->cmsg_level = SOL_SOCKET;
        header->cmsg_type = SCM_RIGHTS;
        header->cmsg_len = CMSG_LEN(bytes);
        std::memcpy(CMSG_DATA(header), descriptors.numbers, bytes);
    }
    while (true) {
        const ssize_t count = ::sendmsg(socket, &message, MSG_NOSIGNAL);
        if (count >= 0 || errno != EINTR) return count;
    }
}

/// Reads exactly `size` bytes, and adds the descriptors that come with them. False if they do not come.
inline bool receive_with(int socket, void* data, std::size_t size, Descriptors& descriptors) {
    for (std::size_t filled = 0; filled < size;) {
        iovec piece{static_cast<char*>(data) + filled, size - filled};
        alignas(cmsghdr) char control[CMSG_SPACE(sizeof descriptors.numbers)];
        msghdr message{};
        message.msg_iov = &piece;
        message.msg_iovlen = 1;
        if (descriptors.count == 0) {
            message.msg_control = control;
            message.msg_controllen = sizeof control;
        }
        const ssize_t count = ::recvmsg(socket, &message, MSG_CMSG_CLOEXEC);
        if (count < 0 && errno == EINTR) continue;
        if (count <= 0) return false;
        if (const cmsghdr* header = CMSG_FIRSTHDR(&message)) {
            descriptors.count = (header->cmsg_len - CMSG_LEN(0)) / sizeof(int);
            std::memcpy(descriptors.numbers, CMSG_DATA(header), descriptors.count * sizeof(int));
        }
        if ((message.msg_flags & MSG_CTRUNC) != 0) return false;
        filled += static_cast<std::size_t>(count);
    }
    return true;
}

}  // namespace judge::sandbox
