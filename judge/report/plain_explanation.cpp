#include "report/plain_explanation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.hpp"
#include "report/markup.hpp"
#include "report/result_text.hpp"

namespace judge::report {
namespace {

constexpr std::size_t column_pixels = 9;
constexpr std::size_t line_pixels = 20;

std::string lines_as_svg(std::string_view text) {
    std::string body;
    std::size_t columns = 0;
    std::size_t bottom = 0;
    for (const std::string_view line : split_lines(text)) {
        columns = std::max(columns, visible_width(line));
        body += fmt::format(R"(<text y="{}" xml:space="preserve">{}</text>)", bottom += line_pixels,
                            escape_markup(line)) +
                '\n';
    }
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" font-family="monospace" )"
        R"(font-size="14" style="background:white">)"
        "\n{}</svg>\n",
        (columns + 2) * column_pixels, bottom + line_pixels / 2, body);
}

std::string mermaid_label(std::string_view text) {
    std::string label;
    for (const char c : trim(text)) {
        const bool is_special = std::string_view("\"#&<>`$\\%:").find(c) != std::string_view::npos;
        label += c == '\n'    ? "<br>"
                 : is_special ? fmt::format("#{};", static_cast<int>(c))
                              : std::string(1, c);
    }
    return label;
}

}  // namespace

std::string plain_explanation(const value::Signature& signature, const problem::Case& complete,
                              std::string_view format, const Terminal& terminal) {
    const Terminal layout = format == "text" ? terminal : Terminal{};
    const std::string input = case_text({.input = complete.input}, signature, layout);
    const std::string answer = case_text({.expected = complete.expected}, signature, layout);
    if (format == "mermaid")
        return fmt::format("flowchart TD\n  given[\"{}\"] --> answer[\"{}\"]\n", mermaid_label(input),
                           mermaid_label(answer));
    return format == "svg" ? lines_as_svg(input + answer) : input + answer;
}

}  // namespace judge::report
