#pragma once

// Makes statements readable in a terminal. What is not understood is kept as text; nothing here fails.

#include <string>
#include <string_view>

namespace judge::exchange {

struct Document {
    std::string title;  // plain text; empty if it gives none
    std::string markdown;
};

Document latex_to_markdown(std::string_view latex);

/// TeX mathematics as plain text: `1 \le n \le 10^{5}` becomes `1 ≤ n ≤ 10^5`.
std::string plain_math(std::string_view math);

/// Markdown in which what stands between dollar signs, outside code, is plain text.
std::string with_plain_math(std::string_view markdown);

/// Markdown that shows the text as it is.
std::string markdown_literal(std::string_view text);

}  // namespace judge::exchange
