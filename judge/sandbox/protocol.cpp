#include "sandbox/protocol.hpp"

#include "sandbox/descriptors.hpp"

namespace judge::sandbox {

bool send_message(int socket, std::string_view bytes, const std::vector<int>& descriptors) {
    const std::string framed = encode(std::string(bytes));
    Descriptors attached;
    for (const int fd : descriptors) attached.add(fd);
    for (std::string_view rest = framed; !rest.empty(); attached = {}) {
        const ssize_t count = send_with(socket, rest.data(), rest.size(), attached);
        if (count < 0) return false;
        rest.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

std::optional<Message> receive_message(int socket) {
    Message message;
    Descriptors attached;
    std::size_t size = 0;
    const bool came = receive_with(socket, &size, sizeof size, attached);
    for (std::size_t i = 0; i < attached.count; ++i) message.descriptors.emplace_back(attached.numbers[i]);
    if (!came) return std::nullopt;
    message.bytes.resize(size);
    if (!receive_with(socket, message.bytes.data(), size, attached)) return std::nullopt;
    return message;
}

}  // namespace judge::sandbox
