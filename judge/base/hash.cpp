#include "base/hash.hpp"

#include <sodium.h>

#include <array>

#include "base/error.hpp"

namespace judge {

namespace {
constexpr std::size_t digest_bytes = 16;
}

struct Hasher::State {
    crypto_generichash_state blake;
};

Hasher::Hasher() : state_(std::make_unique<State>()) {
    static const int ready = sodium_init();
    if (ready < 0) throw JudgeError("cannot start libsodium");
    crypto_generichash_init(&state_->blake, nullptr, 0, digest_bytes);
}

Hasher::~Hasher() = default;

Hasher& Hasher::add(std::string_view piece) {
    add(static_cast<std::int64_t>(piece.size()));
    crypto_generichash_update(&state_->blake, reinterpret_cast<const unsigned char*>(piece.data()),
                              piece.size());
    return *this;
}

Hasher& Hasher::add(std::int64_t number) {
    std::array<unsigned char, 8> bytes{};
    for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = static_cast<unsigned char>(number >> (8 * i));
    crypto_generichash_update(&state_->blake, bytes.data(), bytes.size());
    return *this;
}

std::string Hasher::hex() {
    std::array<unsigned char, digest_bytes> digest{};
    crypto_generichash_final(&state_->blake, digest.data(), digest.size());
    std::array<char, 2 * digest_bytes + 1> text{};
    return sodium_bin2hex(text.data(), text.size(), digest.data(), digest.size());
}

}  // namespace judge
