#pragma once

// Pieces of sentences. Whatever a submission returned comes out short, on one line and in printable ASCII.

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace huffman {

/// A text or a whole number.
struct Phrase {
    Phrase(const char* words) : text(words) {}
    Phrase(std::string words) : text(std::move(words)) {}
    Phrase(std::integral auto number) : text(std::to_string(number)) {}
    Phrase(char symbol) : text(1, symbol) {}
    std::string text;
};

inline std::string say(std::initializer_list<Phrase> phrases) {
    std::string sentence;
    for (const Phrase& phrase : phrases) sentence += phrase.text;
    return sentence;
}

/// "1 bit", "2 bits".
inline std::string counted(std::uint64_t count, const char* noun) {
    return say({count, " ", noun, count == 1 ? "" : "s"});
}

inline std::string escaped(std::string_view text) {
    std::string shown;
    for (const unsigned char byte : text) {
        if (byte >= ' ' && byte <= '~') {
            shown += static_cast<char>(byte);
        } else {
            shown += {'\\', 'x', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
        }
    }
    return shown;
}

/// The first `most` bytes, and "..." if there are more.
inline std::string excerpt(std::string_view text, std::size_t most = 24) {
    return escaped(text.substr(0, most)) + (text.size() > most ? "..." : "");
}

inline std::string quoted_symbol(std::string_view symbol) {
    return "'" + excerpt(symbol, 4) + "'";
}

inline std::string quoted_symbol(char symbol) {
    return quoted_symbol(std::string_view(&symbol, 1));
}

inline std::string quoted_text(std::string_view text, std::size_t most = 24) {
    return '"' + excerpt(text, most) + '"';
}

}  // namespace huffman
