#include "toolchain/table/style_rules.hpp"

#include "base/error.hpp"
#include "value/text_layout.hpp"

namespace judge::toolchain {

void require_style(const value::Signature& signature, Style style) {
    if (style == Style::function && signature.raw)
        throw InputError("this is a raw problem, which has program style only");
    if (style == Style::program && !signature.raw && !value::has_text_layout(signature))
        throw InputError("this problem is function style only, since its strings may hold line breaks");
}

void require_style(const Language& language, Style style) {
    if (style == Style::function && !language.has_function_style)
        throw InputError("{} has program style only", language.name);
}

}  // namespace judge::toolchain
