#include "base/decoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "base/code_pages.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace judge {
namespace {

using namespace std::string_view_literals;

class Converter {
public:
    Converter(const std::string& from, const std::string& to)
        : handle_(::iconv_open(to.c_str(), from.c_str())) {
        if (reinterpret_cast<std::intptr_t>(handle_) == -1) throw_errno("convert " + from + " to " + to);
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() { ::iconv_close(handle_); }

    /// Moves as much of `input` as can be converted to the end of `output`.
    void convert(std::string_view& input, std::string& output) {
        std::array<char, 4096> buffer;
        bool buffer_full = true;
        while (buffer_full) {
            char* in = const_cast<char*>(input.data());
            std::size_t in_left = input.size();
            char* out = buffer.data();
            std::size_t out_left = buffer.size();
            const std::size_t result = ::iconv(handle_, &in, &in_left, &out, &out_left);
            buffer_full = result == static_cast<std::size_t>(-1) && errno == E2BIG;
            output.append(buffer.data(), out);
            input.remove_prefix(input.size() - in_left);
        }
    }

    /// Converts to UTF-8, with U+FFFD for each `unit` of bytes that cannot be converted.
    void convert_all(std::string_view input, std::size_t unit, std::string& output) {
        for (convert(input, output); !input.empty(); convert(input, output)) {
            output += "\uFFFD";
            input.remove_prefix(std::min(unit, input.size()));
        }
    }

private:
    iconv_t handle_;
};

std::string decode_mixed(std::string_view bytes) {
    Converter legacy(western_code_page, "UTF-8");
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = utf8_char_length(bytes);
        if (length == 0) legacy.convert_all(bytes.substr(0, 1), 1, text);
        text += bytes.substr(0, length);
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

}  // namespace

Encoding detect_encoding(std::string_view bytes) {
    constexpr std::array<std::pair<const char*, std::string_view>, 5> marks{{
        {"UTF-8", "\xEF\xBB\xBF"sv},
        {"UTF-32LE", "\xFF\xFE\0\0"sv},
        {"UTF-32BE", "\0\0\xFE\xFF"sv},
        {"UTF-16LE", "\xFF\xFE"sv},
        {"UTF-16BE", "\xFE\xFF"sv},
    }};
    for (const auto& [charset, mark] : marks) {
        if (bytes.starts_with(mark)) return {charset, std::string(mark)};
    }
    // Mostly-ASCII text in UTF-16 has a zero in every other byte.
    const std::size_t pairs = std::min<std::size_t>(bytes.size(), 4096) / 2;
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < 2 * pairs; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (2 * zeros[1] > pairs && 8 * zeros[0] < pairs) return {"UTF-16LE", ""};
    if (2 * zeros[0] > pairs && 8 * zeros[1] < pairs) return {"UTF-16BE", ""};
    return {is_utf8(bytes) ? "UTF-8" : guess_code_page(bytes), ""};
}

std::string decode(std::string_view bytes, const Encoding& encoding) {
    while (!encoding.mark.empty() && bytes.starts_with(encoding.mark))
        bytes.remove_prefix(encoding.mark.size());
    if (encoding.charset == "UTF-8" || encoding.charset == western_code_page) {
        return is_utf8(bytes) ? std::string(bytes) : decode_mixed(bytes);
    }
    const std::size_t unit = encoding.charset.starts_with("UTF-32")   ? 4
                             : encoding.charset.starts_with("UTF-16") ? 2
                                                                      : 1;
    std::string text;
    Converter(encoding.charset, "UTF-8").convert_all(bytes, unit, text);
    return text;
}

std::optional<std::string> encode(std::string_view text, const Encoding& encoding) {
    std::string bytes = encoding.mark;
    Converter("UTF-8", encoding.charset).convert(text, bytes);
    if (!text.empty()) return std::nullopt;
    return bytes;
}

bool is_valid_in(std::string_view bytes, const std::string& charset) {
    try {
        std::string text;
        Converter(charset, "UTF-8").convert(bytes, text);
        return bytes.empty();
    } catch (const JudgeError&) {
        return false;
    }
}

std::string decode_text(std::string_view bytes, std::string_view declared) {
    Encoding encoding = detect_encoding(bytes);
    if (!encoding.charset.starts_with("UTF-") && !declared.empty()) {
        const std::string charset = code_page_named(declared);
        if (!charset.empty() && is_valid_in(bytes, charset)) encoding.charset = charset;
    }
    std::string text = decode(bytes, encoding);
    if (text.ends_with('\x1A')) text.pop_back();  // DOS's end-of-file mark
    if (text.find('\r') == std::string::npos) return text;
    if (text.find('\n') == std::string::npos) return replace_all(text, "\r", "\n");
    // CR CR LF is what a second conversion to Windows line ends leaves.
    return replace_all(replace_all(text, "\r\n", "\n"), "\r\n", "\n");
}

std::string read_text_file(const fs::path& path, std::size_t limit) {
    std::string bytes = read_file(path, limit);
    const Encoding encoding = detect_encoding(bytes);
    const bool is_plain = encoding.charset == "UTF-8" && encoding.mark.empty() &&
                          bytes.find('\r') == std::string::npos && !bytes.ends_with('\x1A');
    if (is_plain) return bytes;  // a large file is not held twice
    return decode_text(bytes);
}

}  // namespace judge
