#include <fmt/core.h>

#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::toolchain {
namespace {

class RustFamily : public Family {
public:
    std::string_view name() const override { return "rust"; }

    const Syntax& syntax() const override {
        static const Syntax syntax{
            .name = "rust",
            .has_lifetimes = true,
            .has_multiline_strings = true,
            .import_openings = {"use"},
            .imports_end_with_semicolon = true,
            .file_names = Syntax::FileNames::module,
            .module_words = {"mod"},
            .folder_stem = "mod",
            .keywords =
                "as break continue else enum false fn for if impl in let loop match move return self struct "
                "trait true type "
                "where while",
            .types = "bool char f32 f64 i128 i16 i32 i64 i8 isize u128 u16 u32 u64 u8 usize",
            .qualifiers = "mut pub",
        };
        return syntax;
    }

    bool looks_like_program(const Tokens& tokens) const override { return tokens.has("fn", "main"); }

    /// Before Rust 1.73 a panic reads `panicked at 'text', place`; since then, the place comes first.
    std::optional<CrashReport> find_crash(std::string_view log) const override {
        constexpr std::string_view mark = "panicked at ";
        const std::size_t start = log.rfind(mark);
        if (start == log.npos) return {};
        const std::vector<std::string_view> lines = split(log.substr(start + mark.size()), '\n');
        std::string_view text = lines.size() > 1 ? lines[1] : "";
        if (lines[0].starts_with('\'')) text = lines[0].substr(1, lines[0].rfind("', ") - 1);
        return CrashReport{text.starts_with("assertion") ? Cause::failed_assertion : Cause::panic,
                           std::string(text)};
    }
};

}  // namespace

const Family& rust_family() {
    static const RustFamily family;
    return family;
}

}  // namespace judge::toolchain
