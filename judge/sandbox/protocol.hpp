#pragma once

// What the judge and a worker say to each other. Both are of one build, so plain values travel as they lie
// in memory. The judge sends a Setup, then any number of Requests; each is answered by a Report.

#include <cstdint>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "base/fd.hpp"
#include "sandbox/command.hpp"
#include "sandbox/isolation.hpp"

namespace judge::sandbox {

/// Stands for the program's own process id in a Request's filter, until there is one.
inline constexpr std::uint32_t own_pid_placeholder = 0x7ffffff1;

/// Threads and processes of one run together.
inline constexpr std::size_t max_tasks = 1024;

/// The part of the machine's files that programs see. No path passes through a link.
struct View {
    struct Link {
        std::string path;
        std::string target;
        void fields(auto& visit) { visit(path, target); }
    };

    std::vector<std::string> readable;   // none lies inside another
    std::string work_folder;             // empty for a scratch folder
    std::vector<Link> links;             // that lead to these
    std::vector<std::string> waypoints;  // folders that a link's ".." passes through
    void fields(auto& visit) { visit(readable, work_folder, links, waypoints); }
};

/// Comes with the file that the worker writes each answer to, and with the judge's /proc/PID/stat.
struct Setup {
    Isolation isolation = Isolation::none;
    View view;
    std::size_t scratch = 0;
    std::string temp_folder;
    std::string allow_list;  // see filters.hpp
    std::string allocation_filter;
    std::string stream_filter;
    Pages pages = Pages::small;
    void fields(auto& visit) {
        visit(isolation, view, scratch, temp_folder, allow_list, allocation_filter, stream_filter, pages);
    }
};

/// Comes with the program's input. If it also comes with a pipe for the answer, the run is interactive,
/// and an empty Report says that it has started.
struct Request {
    std::vector<std::string> arguments;
    std::vector<std::string> environment;
    Limits limits;
    Children children = Children::denied;
    AnswerChannel answer_channel = AnswerChannel::standard_output;
    std::string fork_library;  // empty unless the program is a fork server
    std::string filter;
    void fields(auto& visit) {
        visit(arguments, environment, limits, children, answer_channel, fork_library, filter);
    }
};

struct Report {
    std::string failure;  // of the sandbox; if there is one, the rest means nothing
    Outcome outcome;      // without its answer
    std::size_t answer_size = 0;
    bool reusable = false;         // the run left no trace in the worker
    bool could_not_start = false;  // the failure is that of the program's file

    void fields(auto& visit) {
        Outcome& o = outcome;
        visit(failure, answer_size, reusable, could_not_start, o.exit_status, o.signal, o.memory_exceeded,
              o.output_exceeded, o.cpu_exceeded, o.wall_exceeded, o.cpu, o.wall, o.peak_memory, o.peak_stack,
              o.ceilings, o.log);
    }
};

class Encoder {
public:
    void operator()(auto&... values) { (put(values), ...); }
    std::string bytes;

private:
    template <typename T>
    void put(T& value) {
        if constexpr (std::is_trivially_copyable_v<T>) {
            bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
        } else if constexpr (requires { value.size(); }) {
            std::size_t size = value.size();
            put(size);
            if constexpr (std::is_same_v<T, std::string>) {
                bytes += value;
            } else {
                for (auto& item : value) put(item);
            }
        } else {
            value.fields(*this);
        }
    }
};

class Decoder {
public:
    explicit Decoder(std::string_view bytes) : rest_(bytes) {}
    void operator()(auto&... values) { (get(values), ...); }

private:
    std::string_view take(std::size_t size) {
        if (size > rest_.size()) throw std::runtime_error("the judge and its worker are of different builds");
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }

    template <typename T>
    void get(T& value) {
        if constexpr (std::is_trivially_copyable_v<T>) {
            std::memcpy(&value, take(sizeof value).data(), sizeof value);
        } else if constexpr (requires { value.size(); }) {
            std::size_t size = 0;
            get(size);
            if constexpr (std::is_same_v<T, std::string>) {
                value = take(size);
            } else {
                while (size-- > 0) get(value.emplace_back());
            }
        } else {
            value.fields(*this);
        }
    }

    std::string_view rest_;
};

template <typename T>
std::string encode(T value) {
    Encoder encoder;
    encoder(value);
    return std::move(encoder.bytes);
}

template <typename T>
T decode(std::string_view bytes) {
    T value;
    Decoder{bytes}(value);
    return value;
}

/// An empty message tells a worker to end the present run, if there is one.
struct Message {
    std::string bytes;
    std::vector<Fd> descriptors;
};

/// False if the other side has gone.
bool send_message(int socket, std::string_view bytes, const std::vector<int>& descriptors = {});

/// Nothing if the other side has gone.
std::optional<Message> receive_message(int socket);

}  // namespace judge::sandbox
