#pragma once

// The one place where users' text files are decoded.

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace judge {

/// How a text file was saved.
struct Encoding {
    std::string charset = "UTF-8";  // a name that iconv knows
    std::string mark;               // the byte-order mark, if it had one
};

/// By the byte-order mark; without one, UTF-16 by its zero bytes, then UTF-8 if valid, else by
/// guess_code_page.
Encoding detect_encoding(std::string_view bytes);

/// UTF-8 without the mark; line ends are kept. Never fails: what cannot be decoded becomes U+FFFD. In a
/// file that mixes UTF-8 with Windows-1252, the valid UTF-8 is left alone.
std::string decode(std::string_view bytes, const Encoding& encoding);

/// The reverse of decode. Nothing if the charset cannot hold the text.
std::optional<std::string> encode(std::string_view text, const Encoding& encoding);

/// False also for a charset that this machine does not know.
bool is_valid_in(std::string_view bytes, const std::string& charset);

/// UTF-8 with LF line ends, from however the text was saved. `declared` is the code page that the text itself
/// names, if any. It counts only where the text is not Unicode.
std::string decode_text(std::string_view bytes, std::string_view declared = {});

/// Reads and decodes a file. Throws InputError if it cannot be read or has more than `limit` bytes.
std::string read_text_file(const std::filesystem::path& path, std::size_t limit);

}  // namespace judge
