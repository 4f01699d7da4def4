#pragma once

// Writes a document in the format that was asked for.

#include "common/drawing/mermaid.hpp"
#include "common/drawing/svg.hpp"
#include "common/drawing/terminal.hpp"

namespace huffman {

inline void set_explanation(Jury& jury, Document (*explain)(const Json& input, const Json& expected)) {
    jury.explain = [explain](const Json& input, const Json& expected, Page page) -> std::string {
        const Document document = explain(input, expected);
        if (page.format == judge::Format::svg) return SvgPage(document).text();
        if (page.format == judge::Format::mermaid) return Flowchart(document).text();
        return terminal_text(document, page.width);
    };
}

}  // namespace huffman
