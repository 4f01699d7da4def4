#pragma once

#include <functional>
#include <set>
#include <string>
#include <string_view>

namespace judge::exchange {

struct Latex {
    std::string text;
    std::set<std::string> pictures;  // the files that it includes
};

/// In the subset of LaTeX that problem packages may use. A title at the top is left out. A picture that
/// `can_include` turns down is replaced by its description.
Latex markdown_to_latex(std::string_view markdown,
                        const std::function<bool(const std::string&)>& can_include);

/// LaTeX that shows the text as it is.
std::string latex_literal(std::string_view text);

}  // namespace judge::exchange
