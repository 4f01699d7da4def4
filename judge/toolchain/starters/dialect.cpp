#include "toolchain/starters/dialect.hpp"

#include <mutex>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/running/wire.hpp"
#include "toolchain/starters/starter.hpp"
#include "value/text_layout.hpp"

namespace judge::toolchain {
namespace {

bool is_lower_letter(char c) {
    return c >= 'a' && c <= 'z';
}

std::string snake_case(std::string_view name) {
    std::string snake;
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (at > 0 && is_lower_letter(name[at - 1]) && name[at] >= 'A' && name[at] <= 'Z') snake += '_';
        snake += name[at];
    }
    return to_lower(snake);
}

std::string avoiding(const Words& taken, std::string name) {
    while (has_word(taken, name)) name += '_';
    return name;
}

}  // namespace

std::string camel_case(std::string_view snake) {
    std::string camel;
    for (std::size_t at = 0; at < snake.size(); ++at) {
        const bool joins =
            snake[at] == '_' && at > 0 && at + 1 < snake.size() && is_lower_letter(snake[at + 1]);
        camel += joins ? static_cast<char>(snake[++at] - 'a' + 'A') : snake[at];
    }
    return camel;
}

const Dialect& Dialect::of(std::string_view family) {
    static std::mutex mutex;
    static std::map<std::string, Dialect> dialects;
    const std::lock_guard lock(mutex);
    return dialects.try_emplace(std::string(family), family).first->second;
}

Dialect::Dialect(std::string_view family)
    : snippets_(fmt::format("languages/{}/starter.txt", family)),
      keywords_(split_words(snippets_.at("keywords").text)),
      reserved_(split_words(snippets_.at("keywords").text + snippets_.at("reserved").text)) {}

std::string Dialect::cased(std::string_view name) const {
    return snippets_.at("case").text == "camel\n" ? camel_case(name) : std::string(name);
}

std::string Dialect::function_name(std::string_view name, Style style) const {
    return style == Style::function ? avoiding(keywords_, cased(name)) : local_name(name);
}

std::string Dialect::field_name(std::string_view name) const {
    return snippets_.has("fields as declared") ? std::string(name) : avoiding(keywords_, cased(name));
}

std::string Dialect::local_name(std::string_view name) const {
    const bool may_be_helper = name.starts_with("read_") || name.starts_with("write_");
    return avoiding(reserved_, cased(name) + (may_be_helper ? "_" : ""));
}

std::string Dialect::record_name(const value::Type& type) const {
    return avoiding(reserved_, type.name);
}

std::string Dialect::kind_word(const value::Type& type) const {
    if (is_big_integer(type) && snippets_.has("type bigint")) return "bigint";
    if (type.kind == value::Kind::record) return "record";
    const std::string name = value::type_name(type);
    return name.substr(0, name.find('<'));
}

std::string Dialect::label(const value::Type& type) const {
    static const Words helpers = {"int", "bigint", "float", "bool", "char", "string", "word"};
    switch (type.kind) {
    case value::Kind::list:
        return "list_of_" + label(type.element());
    case value::Kind::map:
        return fmt::format("map_of_{}_to_{}", label(type.key()), label(type.mapped()));
    case value::Kind::optional:
        return "optional_" + label(type.element());
    case value::Kind::record:
        return snake_case(type.name) + (has_word(helpers, snake_case(type.name)) ? "_record" : "");
    default:
        return kind_word(type);
    }
}

std::string Dialect::element_text(const value::Type& type) const {
    const std::string boxed = "boxed " + kind_word(type);
    return snippets_.has(boxed) ? snippets_.fill_inline(boxed) : type_text(type);
}

std::string Dialect::type_text(const value::Type& type) const {
    return type_fields(type).at("type");
}

Fields Dialect::type_fields(const value::Type& type) const {
    if (type.kind == value::Kind::record) return {{"type", record_name(type)}};
    Fields fields = {{"Label", camel_case("x_" + label(type)).substr(1)}};
    if (type.kind == value::Kind::map) {
        fields["key"] = element_text(type.key());
        fields["value"] = element_text(type.mapped());
    } else if (!type.is_scalar()) {
        fields["item"] = element_text(type.element());
    }
    fields["type"] = snippets_.fill_inline("type " + kind_word(type), fields);
    return fields;
}

std::string Dialect::zero_text(const value::Type& type) const {
    Fields fields = type_fields(type);
    if (type.kind == value::Kind::record && snippets_.has("zero field")) {
        Words zeros;
        for (std::size_t i = 0; i < type.parts.size(); ++i) {
            zeros.push_back(snippets_.fill_inline("zero field", {{"name", field_name(type.field_names[i])},
                                                                 {"zero", zero_text(type.parts[i])}}));
        }
        fields["fields"] = join(zeros, ", ");
    }
    const std::string name = "zero " + kind_word(type);
    return snippets_.fill_inline(snippets_.has(name) ? name : "zero", fields);
}

std::string Dialect::type_declaration(const value::Type& type) const {
    const std::string name = "declare " + kind_word(type);
    if (!snippets_.has(name)) return "";
    Fields fields = type_fields(type);
    if (type.kind == value::Kind::record) {
        Words members;
        for (std::size_t i = 0; i < type.parts.size(); ++i) {
            members.push_back(snippets_.fill_inline(
                "declare field",
                {{"name", field_name(type.field_names[i])}, {"type", type_text(type.parts[i])}}));
        }
        fields["field_lines"] = join(members, "\n");
        fields["fields"] = join(members, ", ");
    }
    return snippets_.fill(name, fields);
}

Words Dialect::parameter_names(const value::Signature& signature, Style style) const {
    Words taken = {function_name(signature.function, style)};
    for (const value::Type* record : signature.records()) taken.push_back(record_name(*record));
    Words names;
    for (const std::string& name : signature.input.field_names) {
        names.push_back(avoiding(taken, local_name(name)));
        taken.push_back(names.back());
    }
    return names;
}

std::string Dialect::function_head(const value::Signature& signature, Style style) const {
    Words parameters = parameter_names(signature, style);
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        parameters[i] = snippets_.fill_inline(
            "parameter", {{"name", parameters[i]}, {"type", type_text(signature.input.parts[i])}});
    }
    return snippets_.fill_inline("head", {{"function", function_name(signature.function, style)},
                                          {"parameters", join(parameters, ", ")},
                                          {"type", type_text(signature.answer)}});
}

std::string function_name(const value::Signature& signature, const Language& language) {
    const Family& family = *language.settings->family;
    if (!family.has_starters()) return signature.function;
    return Dialect::of(family.name())
        .function_name(signature.function, language.has_function_style ? Style::function : Style::program);
}

std::string function_declaration(const value::Signature& signature, const Language& language) {
    return Dialect::of(language.settings->family->name()).function_head(signature, Style::function);
}

}  // namespace judge::toolchain
