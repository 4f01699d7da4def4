#include <fmt/core.h>

#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::toolchain {
namespace {

class RustFamily : public Family {
public:
    std::string_view name() const override { return "rust"; }
    Syntax syntax() const override { return Syntax::rust; }
    bool looks_like_program(const Tokens& tokens) const override { return tokens.has("fn", "main"); }

    /// Before Rust 1.73 a panic reads `panicked at 'text', place`; since then, the place comes first.
    std::optional<CrashReport> find_crash(std::string_view log) const override {
        constexpr std::string_view mark = "panicked at ";
        const std::size_t start = log.rfind(mark);
        if (start == log.npos) return {};
        const std::vector<std::string_view> lines = split(log.substr(start + mark.size()), '\n');
        std::string_view text = lines.size() > 1 ? lines[1] : "";
        if (lines[0].starts_with('\'')) text = lines[0].substr(1, lines[0].rfind("', ") - 1);
        return CrashReport{text.starts_with("assertion") ? "failed assertion" : "panic", std::string(text)};
    }
};

}  // namespace

const Family& rust_family() {
    static const RustFamily family;
    return family;
}

}  // namespace judge::toolchain
