#include "sandbox/worker/system.hpp"

#include <dirent.h>
#include <fcntl.h>

#include <cerrno>
#include <cstring>

namespace judge::sandbox::worker {

void fail(std::string_view action, std::string_view subject) {
    const std::string cause = std::strerror(errno);
    std::string message = "cannot ";
    message += action;
    if (!subject.empty()) message.append(" ").append(subject);
    throw std::runtime_error(message + ": " + cause);
}

Pipe::Pipe() {
    int ends[2];
    must(::pipe2(ends, O_CLOEXEC), "make a pipe");
    reader.reset(ends[0]);
    writer.reset(ends[1]);
}

std::string read_text(const std::string& path) {
    const Fd file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    std::string text;
    char buffer[4096];
    for (ssize_t count = 0; (count = ::read(file.get(), buffer, sizeof buffer)) > 0;) {
        text.append(buffer, static_cast<std::size_t>(count));
    }
    return text;
}

bool write_text(const std::string& path, std::string_view text) {
    const Fd file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    return file && ::write(file.get(), text.data(), text.size()) == std::ssize(text);
}

std::vector<std::string> list_names(const Fd& folder, std::size_t limit) {
    std::vector<std::string> names;
    alignas(dirent64) char buffer[4096];
    while (names.size() < limit) {
        const ssize_t count = ::getdents64(folder.get(), buffer, sizeof buffer);
        if (count <= 0) break;
        for (ssize_t offset = 0; offset < count;) {
            const auto* entry = reinterpret_cast<const dirent64*>(buffer + offset);
            const std::string_view name = entry->d_name;
            if (name != "." && name != "..") names.emplace_back(name);
            offset += entry->d_reclen;
        }
    }
    return names;
}

Fd open_folder(int parent, const std::string& name) {
    return Fd(::openat(parent, name.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
}

}  // namespace judge::sandbox::worker
