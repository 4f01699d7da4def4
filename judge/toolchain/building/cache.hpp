#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace judge::toolchain {

enum class Caching { on, off };

/// What can be made again, kept between runs. Bounded in size, safe to delete at any time, and safe for many
/// threads and many judges. A folder that cannot be written only makes it forget; a corrupt entry is absent.
class Cache {
public:
    explicit Cache(Caching caching);
    ~Cache();

    /// `kind` is a plain word such as "results"; `key` is a hash of everything that the bytes depend on.
    std::optional<std::string> get(std::string_view kind, const std::string& key);
    void put(std::string_view kind, const std::string& key, std::string_view bytes);

    /// For a file too large to read on every use: it is trusted while its size and time are unchanged. It may
    /// vanish after it was found. `put_file` may move the file that it is given.
    std::optional<std::filesystem::path> find_file(std::string_view kind, const std::string& key);
    void put_file(std::string_view kind, const std::string& key, const std::filesystem::path& file);

    struct Status {
        std::filesystem::path folder;
        std::size_t bytes = 0;
        std::size_t limit = 0;
        std::string fault;  // why it cannot be used; empty if it can
    };
    Status status() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace judge::toolchain
