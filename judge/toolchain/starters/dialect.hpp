#pragma once

#include <string>
#include <string_view>

#include "toolchain/starters/snippets.hpp"
#include "toolchain/table/language.hpp"
#include "value/type.hpp"

namespace judge::toolchain {

/// How one family of languages spells names, types and declarations, from languages/<family>/starter.txt.
class Dialect {
public:
    static const Dialect& of(std::string_view family);

    explicit Dialect(std::string_view family);

    const Snippets& snippets() const { return snippets_; }

    /// A snake-case name in the language's own case.
    std::string cased(std::string_view name) const;

    // A name that cannot be used as it is gets an underscore after it. Harnesses find fields, and the
    // function in function style, by name, so those only give way to keywords.
    std::string function_name(std::string_view name, Style style) const;
    std::string field_name(std::string_view name) const;
    std::string local_name(std::string_view name) const;

    /// The last part of its snippets' names: "int", "list", "record".
    std::string kind_word(const value::Type& type) const;

    /// In snake case, for naming helpers: "list_of_symbol".
    std::string label(const value::Type& type) const;

    std::string type_text(const value::Type& type) const;

    /// An expression of that type.
    std::string zero_text(const value::Type& type) const;

    /// `type`, and `item`, or `key` and `value`, as the type has them.
    Fields type_fields(const value::Type& type) const;

    /// Empty if the type needs none.
    std::string type_declaration(const value::Type& type) const;

    /// The function's first line, without what opens its body.
    std::string function_head(const value::Signature& signature, Style style) const;

    Words parameter_names(const value::Signature& signature, Style style) const;

private:
    std::string record_name(const value::Type& type) const;
    std::string element_text(const value::Type& type) const;

    Snippets snippets_;
    Words keywords_;
    Words reserved_;
};

std::string camel_case(std::string_view snake);

/// The function's name in this language: snake case or camel case.
std::string function_name(const value::Signature& signature, const Language& language);

/// As function style wants it, on one line.
std::string function_declaration(const value::Signature& signature, const Language& language);

}  // namespace judge::toolchain
