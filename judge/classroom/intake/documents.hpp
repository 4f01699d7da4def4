#pragma once

// Code that was handed in inside something else: a notebook, or a page of text typed into the course site.

#include <optional>
#include <string>
#include <string_view>

namespace judge::classroom {

struct NotebookCode {
    std::string text;
    std::string language;  // as the notebook names it, in lower case
};

/// The code cells of a Jupyter notebook, in order. Commands for the notebook itself (`%time`, `!pip`) are
/// left out. Nothing if the text is no notebook.
std::optional<NotebookCode> notebook_code(std::string_view json);

/// The text of a page's code blocks or, if it has none, all its text except the headings.
std::string typed_code(std::string_view html);

/// What was typed into Blackboard, from an attempt's receipt. It may be HTML. Empty if the receipt has no
/// such part.
std::string typed_in_receipt(std::string_view receipt);

}  // namespace judge::classroom
