#include "classroom/intake/documents.hpp"

#include <cstdlib>
#include <map>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "classroom/intake/file_names.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t longest_statement = 4096;

/// A notebook stores a text as one string, or as a list of its lines.
std::string joined_lines(const Json& source) {
    std::string text;
    for (const Json& line : source) text += line.get<std::string>();
    return text;
}

bool is_notebook_command(std::string_view line) {
    const std::string_view text = trim(line);
    const bool has_name = text.size() > 1 && (text[1] | 0x20) >= 'a' && (text[1] | 0x20) <= 'z';
    const bool asks_for_help = text.ends_with('?') && text.find_first_of(" #\"'") == text.npos;
    return asks_for_help || text.starts_with("pip install ") || text.starts_with("%%") ||
           ((text.starts_with('%') || text.starts_with('!')) && has_name);
}

bool ends_within_brackets(const std::string& code) {
    const std::string marked = code.substr(code.size() - std::min(code.size(), longest_statement)) + "x";
    const toolchain::Tokens tokens(marked, toolchain::python_family().syntax());
    return tokens[tokens.size() - 1].depth > 0;
}

std::string python_cell(std::string_view cell) {
    const Words first = split_words(trim(cell).substr(0, 40));
    const bool is_python = first.empty() || !first[0].starts_with("%%") ||
                           is_one_of(first[0], {"%%time", "%%timeit", "%%capture", "%%writefile"});
    std::string code;
    for (const std::string_view line : split_lines(is_python ? cell : "")) {
        // Within brackets, a line that starts with % goes on with an expression.
        const bool is_command = is_notebook_command(line) && !ends_within_brackets(code);
        if (is_command) code.append(line.substr(0, line.find_first_not_of(" \t"))).append("pass  # ");
        code.append(line).append("\n");
    }
    return code;
}

/// The character that `&name;` stands for; empty if it is not known.
std::string entity_text(std::string_view name) {
    static const std::map<std::string_view, std::string> named = {
        {"lt", "<"}, {"gt", ">"}, {"amp", "&"}, {"quot", "\""}, {"apos", "'"}, {"nbsp", "\u00A0"}};
    if (!name.starts_with('#')) return named.contains(name) ? named.at(name) : "";
    const bool is_hex = name.size() > 1 && (name[1] | 0x20) == 'x';
    const auto point =
        std::strtoul(std::string(name.substr(is_hex ? 2 : 1)).c_str(), nullptr, is_hex ? 16 : 10);
    return point == 0 || point > 0x10FFFF ? "" : to_utf8(std::u32string(1, static_cast<char32_t>(point)));
}

std::string without_entities(std::string_view html) {
    constexpr std::size_t longest_entity = 10;
    std::string text;
    while (!html.empty()) {
        const std::size_t end = html[0] == '&' ? html.substr(0, longest_entity).find(';') : html.npos;
        const std::string letter = end == html.npos ? "" : entity_text(html.substr(1, end - 1));
        text += letter.empty() ? html.substr(0, 1) : letter;
        html.remove_prefix(letter.empty() ? 1 : end + 1);
    }
    // Editors keep an indentation with no-break spaces.
    return replace_all(text, "\u00A0", " ");
}

/// "pre" or "/pre", if a tag starts here. A `<` in code that a site left unescaped starts none.
std::string tag_at(std::string_view html) {
    static const Words known = split_words(
        "!doctype html head title meta link style script body h1 h2 h3 h4 p div pre code br span a b i u em "
        "strong "
        "font ol ul li table tbody tr td blockquote");
    if (!html.starts_with('<')) return "";
    const std::string_view start = html.substr(0, 16);
    const std::size_t end = start.find_first_of(" \n/>", 2);
    const std::string name = end == start.npos ? "" : to_lower(start.substr(1, end - 1));
    return has_word(known, std::string_view(name).substr(name.starts_with('/') ? 1 : 0)) ? name : "";
}

}  // namespace

std::optional<NotebookCode> notebook_code(std::string_view json) {
    try {
        const Json notebook = parse_json(json);
        const auto named = [&](const char* pointer) {
            return notebook.value(Json::json_pointer(pointer), "");
        };
        NotebookCode code{"", to_lower(named("/metadata/language_info/name"))};
        if (code.language.empty()) code.language = to_lower(named("/metadata/kernelspec/language"));
        if (code.language.empty() || code.language.find("python") != std::string::npos)
            code.language = "python";
        // Before version 4, the cells lay in a worksheet, and a cell's text was called its input.
        const Json& sheet = notebook.contains("worksheets") ? notebook.at("worksheets").at(0) : notebook;
        for (const Json& cell : sheet.at("cells")) {
            if (cell.at("cell_type") != "code") continue;
            const std::string text = joined_lines(cell.at(cell.contains("input") ? "input" : "source"));
            code.text += (code.language == "python" ? python_cell(text) : text + '\n') + '\n';
        }
        return code;
    } catch (const InputError&) {
        return std::nullopt;
    } catch (const Json::exception&) {
        return std::nullopt;
    }
}

std::string typed_code(std::string_view html) {
    std::string all, blocks, hidden_until;
    bool is_in_block = false;
    const auto add = [&](std::string_view text) {
        if (hidden_until.empty()) (is_in_block ? blocks : all) += text;
    };
    while (!html.empty()) {
        const std::string tag = tag_at(html);
        if (tag.empty()) {
            add(html.substr(0, 1));
            html.remove_prefix(1);
            continue;
        }
        html.remove_prefix(std::min(html.find('>'), html.size() - 1) + 1);
        if (tag == hidden_until) hidden_until.clear();
        if (hidden_until.empty() && is_one_of(tag, {"head", "title", "style", "script", "h1"}))
            hidden_until = '/' + tag;
        if (is_one_of(tag, {"br", "/p", "/div", "/li", "/tr", "/pre"}) &&
            (!html.starts_with('\n') || tag == "/pre"))
            add("\n");
        if (tag == "pre" || tag == "/pre") is_in_block = tag == "pre";
    }
    return std::string(trim(without_entities(trim(blocks).empty() ? all : blocks))) + '\n';
}

std::string typed_in_receipt(std::string_view receipt) {
    constexpr std::string_view heading = "\nSubmission Field:\n";
    const std::size_t start = receipt.find(heading);
    if (start == receipt.npos) return "";
    const std::string_view rest = receipt.substr(start + heading.size());
    const std::string_view typed = trim(rest.substr(0, rest.rfind("\nComments:")));
    return typed.starts_with("There is no student submission") ? "" : std::string(typed);
}

}  // namespace judge::classroom
