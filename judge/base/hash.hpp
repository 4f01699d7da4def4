#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace judge {

/// A BLAKE2b hash of a sequence of pieces. Pieces are delimited, so "ab", "c" differs from "a", "bc".
class Hasher {
public:
    Hasher();
    ~Hasher();

    Hasher& add(std::string_view piece);
    Hasher& add(std::int64_t number);

    /// 32 hexadecimal digits. Ends the hash.
    std::string hex();

private:
    struct State;
    std::unique_ptr<State> state_;
};

inline std::string hash_of(std::string_view bytes) {
    return Hasher().add(bytes).hex();
}

}  // namespace judge
