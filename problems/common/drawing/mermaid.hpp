#pragma once

// A document as a Mermaid flowchart: its trees, the tables that ask for it, and the answer.

#include "common/drawing/document.hpp"

namespace huffman {

/// All that Mermaid or HTML could take for markup becomes a numbered entity, and so does a run of spaces.
inline std::string mermaid_escaped(std::string_view text) {
    std::string result;
    for (size_t index = 0; index < text.size(); ++index) {
        const char byte = text[index];
        if (byte == ' ' && index > 0 && text[index - 1] == ' ') {
            result += "#160;";
        } else if (std::string_view("!\"#$%&*:;<>@[\\]^_`{|}~").find(byte) != std::string_view::npos) {
            result += say({"#", int{byte}, ";"});
        } else {
            result += byte;
        }
    }
    return result;
}

class Flowchart {
public:
    explicit Flowchart(const Document& document) {
        std::string heading;
        for (const Block& block : document.blocks) {
            if (block.kind == Block::Kind::heading) heading = block.text;
            const bool charted = block.kind == Block::Kind::table && block.table.chart != Chart::omitted;
            if (!charted && block.kind != Block::Kind::tree) continue;
            text_ += say({"  subgraph ", fresh_id(), "[\"", mermaid_escaped(heading), "\"]\n    direction ",
                          charted && block.table.chart == Chart::fan ? "LR" : "TB", "\n"});
            if (charted) {
                table(block.table);
            } else {
                tree(block.tree);
            }
            text_ += "  end\n";
        }
        text_ += say({"  answer[\"", mermaid_escaped(document.answer), "\"]\n"});
    }

    const std::string& text() const { return text_; }

private:
    std::string fresh_id() { return say({"n", ids_++}); }

    std::string add_node(const char* open, const std::string& label, const char* close) {
        std::string id = fresh_id();
        text_ += say({"    ", id, open, "\"", label.empty() ? " " : label, "\"", close, "\n"});
        return id;
    }

    std::string tree(const Node& node) {
        std::string label = mermaid_escaped(node.label);
        if (!node.detail.empty()) label += "<br/>" + mermaid_escaped(node.detail);
        std::string id = node.role == Role::inner ? add_node("((", label, "))") : add_node("[", label, "]");
        if (node.role == Role::clash) text_ += say({"    style ", id, " stroke:#b3261e,stroke-width:3px\n"});
        for (const Node& child : node.children) {
            const std::string below = tree(child);
            text_ += say(
                {"    ", id, " -->", child.digit == 0 ? "" : say({"|", child.digit, "|"}), " ", below, "\n"});
        }
        return id;
    }

    void table(const Table& content) {
        std::string from = add_node("((", "", "))");
        for (const Words& row : content.rows) {
            std::string label;
            for (size_t cell = 0; cell < row.size(); ++cell) {
                const Column& column = content.columns[cell];
                if (column.align == Align::bar || row[cell].empty()) continue;
                if (!label.empty()) label += "<br/>";
                label += mermaid_escaped(row.size() == 1 ? row[cell] : column.title + ": " + row[cell]);
            }
            const std::string id = add_node("[", label, "]");
            text_ += say({"    ", from, " --> ", id, "\n"});
            if (content.chart == Chart::chain) from = id;
        }
    }

    std::string text_ = "flowchart TD\n";
    size_t ids_ = 0;
};

}  // namespace huffman
