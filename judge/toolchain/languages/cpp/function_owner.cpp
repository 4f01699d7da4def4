#include "toolchain/languages/cpp/function_owner.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "toolchain/languages/family.hpp"

namespace judge::toolchain {
namespace {

struct DeclaredClass {
    std::string_view name;
    std::string full_name;
    Words bases;  // with the other words of its head, such as `public`
    bool is_abstract = false;
    bool has_function = false;
};

std::string scope_path(const Tokens& tokens, std::size_t at) {
    std::string path;
    for (const Scope& scope : scopes_round(tokens, at)) path += fmt::format("::{}", scope.name);
    return path;
}

bool is_template(const Tokens& tokens, std::size_t at) {
    while (at > 0 && !has_word({";", "}", "{", "template"}, tokens[at].text)) --at;
    return tokens[at].text == "template";
}

std::vector<DeclaredClass> declared_classes(const Tokens& tokens, std::string_view function) {
    std::vector<DeclaredClass> classes;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (!has_word({"class", "struct"}, tokens[at].text) ||
            !has_word({"{", ":", "final"}, tokens[at + 2].text) || is_template(tokens, at))
            continue;
        DeclaredClass found{tokens[at + 1].text,
                            fmt::format("{}::{}", scope_path(tokens, at), tokens[at + 1].text)};
        std::size_t part = at + 2;
        for (; part < tokens.size() && tokens[part].text != "{"; ++part)
            found.bases.emplace_back(tokens[part].text);
        for (++part; tokens[part].depth > tokens[at].depth; ++part) {
            if (tokens[part].depth != tokens[at].depth + 1) continue;
            found.has_function |= tokens[part].text == function && tokens[part + 1].text == "(";
            found.is_abstract |= tokens[part].text == "=" && tokens[part + 1].text == "0" &&
                                 has_word({")", "const", "noexcept"}, tokens[part - 1].text);
        }
        classes.push_back(std::move(found));
    }
    return classes;
}

std::string class_to_construct(const Tokens& tokens, std::string_view function, const std::string& defining) {
    const std::vector<DeclaredClass> classes = declared_classes(tokens, function);
    auto chosen = std::find_if(classes.begin(), classes.end(), [&](const DeclaredClass& each) {
        return each.name == "Solution" && each.has_function;
    });
    if (chosen == classes.end()) {
        chosen = std::find_if(classes.begin(), classes.end(),
                              [&](const DeclaredClass& each) { return each.full_name == defining; });
    }
    if (chosen == classes.end()) return defining;
    // A class is always declared after its bases.
    for (auto later = chosen + 1; later != classes.end(); ++later) {
        const bool is_better = chosen->is_abstract || (later->has_function && chosen->name != "Solution");
        if (is_better && has_word(later->bases, chosen->name)) chosen = later;
    }
    return chosen->full_name;
}

}  // namespace

FunctionOwner find_function_owner(const Tokens& tokens, std::size_t definition) {
    const std::vector<Scope> scopes = scopes_round(tokens, definition);
    FunctionOwner owner{scope_path(tokens, definition),
                        !scopes.empty() && scopes.back().keyword != "namespace"};
    std::string qualifiers;
    for (std::size_t at = definition;
         tokens[at - 1].text == ":" && tokens[at - 2].text == ":" && tokens[at - 3].is_word(); at -= 3) {
        if (qualifiers.empty()) {
            const std::string_view name = tokens[at - 3].text;
            const bool is_inner_namespace = tokens.has(":", name) && tokens.has(name, "{") &&
                                            !tokens.has("class", name) && !tokens.has("struct", name);
            owner.is_class = !tokens.has("namespace", name) && !is_inner_namespace;
        }
        qualifiers = fmt::format("::{}{}", tokens[at - 3].text, qualifiers);
    }
    owner.name += qualifiers;
    if (owner.is_class) owner.name = class_to_construct(tokens, tokens[definition].text, owner.name);
    return owner;
}

}  // namespace judge::toolchain
