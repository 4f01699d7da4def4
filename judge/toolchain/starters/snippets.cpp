#include "toolchain/starters/snippets.hpp"

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/strings.hpp"

namespace judge::toolchain {
namespace {

std::string fill_line(std::string_view line, const Fields& fields) {
    std::string result;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const std::size_t close = line.substr(at).starts_with("{{") ? line.find("}}", at) : line.npos;
        const auto found =
            close == line.npos ? fields.end() : fields.find(line.substr(at + 2, close - at - 2));
        if (found == fields.end()) {
            result += line[at];
        } else {
            result += found->second;
            at = close + 1;
        }
    }
    return result;
}

}  // namespace

std::string fill_in(std::string_view text, const Fields& fields) {
    std::string result;
    for (const std::string_view line : split_lines(text)) {
        const std::string_view word = trim(line);
        const bool is_braced = word.starts_with("{{") && word.ends_with("}}");
        const auto alone = is_braced ? fields.find(word.substr(2, word.size() - 4)) : fields.end();
        if (alone == fields.end()) {
            result += fill_line(line, fields) + "\n";
            continue;
        }
        for (const std::string_view piece : split_lines(alone->second)) {
            if (!piece.empty()) result.append(line.substr(0, line.find('{'))).append(piece);
            result += '\n';
        }
    }
    return result;
}

std::string indented(std::string_view text, std::size_t spaces) {
    return fill_in(std::string(spaces, ' ') + "{{text}}", {{"text", std::string(text)}});
}

Snippets::Snippets(std::string file) : file_(std::move(file)) {
    const std::string text = read_shared_file(file_);
    Snippet comment;
    Snippet* current = &comment;
    for (const std::string_view line : split_lines(text)) {
        if (line.starts_with("@@ ")) {
            current = &snippets_[std::string(line.substr(3))];
        } else if (line.starts_with("@import ")) {
            current->imports.emplace_back(line.substr(8));
        } else if (line.starts_with("@needs ")) {
            current->needs.emplace_back(line.substr(7));
        } else {
            current->text.append(line).append("\n");
        }
    }
    for (auto& [name, snippet] : snippets_) {
        snippet.text.resize(trim_end(snippet.text).size());
        if (!snippet.text.empty()) snippet.text += '\n';
    }
}

const Snippet& Snippets::at(std::string_view name) const {
    const auto found = snippets_.find(name);
    if (found == snippets_.end()) throw JudgeError("{}: the snippet '{}' is missing", file_, name);
    return found->second;
}

std::string Snippets::fill(std::string_view name, const Fields& fields) const {
    return fill_in(at(name).text, fields);
}

std::string Snippets::fill_inline(std::string_view name, const Fields& fields) const {
    return std::string(trim_end(fill(name, fields)));
}

}  // namespace judge::toolchain
