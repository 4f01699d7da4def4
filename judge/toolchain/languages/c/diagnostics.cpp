#include "toolchain/languages/c/diagnostics.hpp"

#include <fmt/core.h>

#include <charconv>
#include <optional>
#include <utility>

#include "toolchain/languages/family.hpp"

namespace judge::toolchain {
namespace {

std::string_view option_of(std::string_view text) {
    const std::size_t start = text.rfind("-W");
    if (!text.ends_with(']') || start == text.npos) return {};
    std::string_view option = text.substr(start + 2, text.size() - start - 3);
    if (option.starts_with("error=")) option.remove_prefix(option.find('=') + 1);
    return option;
}

/// `place` is "file:line:column", or a program's name.
void read_place(std::string_view place, Diagnostic& diagnostic) {
    const std::string prefix = stored_path("");
    if (!place.starts_with(prefix)) return;
    place.remove_prefix(prefix.size());
    for (int part = 0; part < 2; ++part) {
        const std::size_t colon = place.rfind(':');
        if (colon == place.npos || !is_digit(place.back())) break;
        std::from_chars(place.data() + colon + 1, place.data() + place.size(), diagnostic.line);
        place = place.substr(0, colon);
    }
    diagnostic.file = place;
}

std::optional<Diagnostic> read_diagnostic(std::string_view line) {
    if (line.starts_with(' ')) return {};  // a quoted line of the source
    std::optional<Diagnostic> found;
    for (const std::string_view kind : {"fatal error", "error", "warning", "note"}) {
        const std::size_t at = line.find(fmt::format(": {}: ", kind));
        if (at == line.npos || (found && line.data() + at > found->text.data())) continue;
        found = {.kind = kind.substr(kind.find(' ') + 1), .text = line.substr(at + kind.size() + 4)};
        found->option = option_of(found->text);
        read_place(line.substr(0, at), *found);
    }
    return found;
}

}  // namespace

std::string Diagnostic::place() const {
    return fmt::format("{}:{}", file, line);
}

std::string_view Diagnostic::quoted() const {
    for (const auto& [opening, closing] :
         {std::pair<std::string_view, std::string_view>{"‘", "’"}, {"'", "'"}}) {
        const std::size_t start = text.find(opening);
        if (start == text.npos) continue;
        const std::string_view rest = text.substr(start + opening.size());
        return rest.substr(0, rest.find(closing));
    }
    return {};
}

std::vector<Diagnostic> read_diagnostics(std::string_view log) {
    std::vector<Diagnostic> diagnostics;
    for (const std::string_view line : split_lines(log)) {
        if (const auto found = read_diagnostic(line)) diagnostics.push_back(*found);
    }
    return diagnostics;
}

std::string without_warnings(std::string_view log, const Words& options) {
    std::string kept;
    std::string heading;  // such as "In function 'main':", which is needed only if a message follows
    bool is_dropping = false;
    for (const std::string_view line : split_lines(log)) {
        const std::optional<Diagnostic> found = read_diagnostic(line);
        if (found || !line.starts_with(' '))
            is_dropping = found && found->kind == "warning" && has_word(options, found->option);
        if (is_dropping) continue;
        const bool is_heading = !found && line.starts_with(sources_folder) && line.ends_with(':');
        if (is_heading) heading.clear();
        heading.append(line).append("\n");
        if (!is_heading) kept += std::exchange(heading, {});
    }
    return kept;
}

}  // namespace judge::toolchain
