#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "value/type.hpp"

namespace judge::value {
namespace {

constexpr int max_type_depth = 16;
constexpr std::size_t max_type_parts = 2000;

bool is_name_character(char c) {
    return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::size_t count_parts(const Type& type) {
    std::size_t count = 1;
    for (const Type& part : type.parts) count += count_parts(part);
    return count;
}

class SignatureParser {
public:
    explicit SignatureParser(std::string_view text) : text_(text) {}

    Signature parse() {
        Signature signature;
        signature.input = fields(0);
        expect("->");
        signature.answer = type(1);
        skip_space();
        if (at_ < text_.size()) fail_expecting("the end");
        return signature;
    }

private:
    Type fields(int depth) {
        Type record{.kind = Kind::record};
        do {
            std::string field = name("a name");
            if (field == "return") fail("'return' stands for the answer, and cannot be a name");
            if (std::count(record.field_names.begin(), record.field_names.end(), field) > 0) {
                fail("the name '" + field + "' occurs twice");
            }
            record.field_names.push_back(std::move(field));
            expect(":");
            record.parts.push_back(type(depth + 1));
            if (count_parts(record) > max_type_parts) {
                fail(fmt::format("the type has more parts than the limit of {}", max_type_parts));
            }
        } while (accept(","));
        return record;
    }

    Type type(int depth) {
        if (depth > max_type_depth)
            fail(fmt::format("types nest deeper than the limit of {}", max_type_depth));
        const std::string word = name("a type");
        if (word == "list" || word == "map" || word == "optional") return container(word, depth);
        const auto known = named_.find(word);
        if (!accept("{")) return known != named_.end() ? known->second : refuse_unknown(word);

        Type record = fields(depth);
        expect("}");
        const auto [entry, is_new] = named_.emplace(word, record);
        if (is_new) entry->second.name = word;
        Type earlier = entry->second;
        earlier.name.clear();
        if (type_name(earlier) != type_name(record))
            fail("the type '" + word + "' is already something else");
        return entry->second;
    }

    Type container(const std::string& word, int depth) {
        expect("<");
        Type element = type(depth + 1);
        if (word == "map") {
            if (element.kind != Kind::integer && !element.is_text())
                fail("a map's key is int, char or string");
            expect(",");
            element = {
                .kind = Kind::record, .field_names = {"key", "value"}, .parts = {element, type(depth + 1)}};
        }
        if (word == "optional" && element.kind == Kind::optional)
            fail("an optional cannot directly hold another");
        expect(">");
        const Kind kind = word == "list" ? Kind::list : word == "map" ? Kind::map : Kind::optional;
        return {.kind = kind, .parts = {std::move(element)}};
    }

    [[noreturn]] Type refuse_unknown(const std::string& word) {
        std::vector<std::string> known{"list", "map", "optional"};
        for (const auto& entry : named_) known.push_back(entry.first);
        const std::string suggestion = did_you_mean(word, known);
        at_ -= word.size();
        fail("unknown type '" + word + "'" +
             (suggestion.empty() ? "; the types are " + join(known, ", ") : suggestion));
    }

    std::string name(std::string_view wanted) {
        skip_space();
        const std::size_t start = at_;
        if (at_ == text_.size() || !is_name_character(text_[at_]) || is_digit(text_[at_]))
            fail_expecting(wanted);
        while (at_ < text_.size() && is_name_character(text_[at_])) ++at_;
        return std::string(text_.substr(start, at_ - start));
    }

    bool accept(std::string_view symbol) {
        const std::size_t start = at_;
        skip_space();
        const bool found = text_.substr(at_).starts_with(symbol);
        at_ = found ? at_ + symbol.size() : start;
        return found;
    }

    void expect(std::string_view symbol) {
        if (!accept(symbol)) fail_expecting(fmt::format("'{}'", symbol));
    }

    void skip_space() {
        while (at_ < text_.size() && is_space(text_[at_])) ++at_;
    }

    [[noreturn]] void fail_expecting(std::string_view wanted) {
        skip_space();
        const std::string_view rest = text_.substr(at_);
        fail(fmt::format("expected {}, but found {}", wanted, rest.empty() ? "the end" : quote(rest, 24)));
    }

    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError("column {}: {}", at_ + 1, cause);
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::map<std::string, Type> named_{{"int", {.kind = Kind::integer}},
                                       {"float", {.kind = Kind::real}},
                                       {"bool", {.kind = Kind::boolean}},
                                       {"char", {.kind = Kind::character}},
                                       {"string", {.kind = Kind::string}}};
};

}  // namespace

Signature parse_signature(std::string function, std::string_view text) {
    if (trim(text) == "raw") return raw_signature();
    if (function.empty() || is_digit(function[0]) ||
        !std::all_of(function.begin(), function.end(), is_name_character)) {
        throw InputError("{} cannot be a function's name; give one under \"function\"", quote(function));
    }
    Signature signature = SignatureParser(text).parse();
    signature.function = std::move(function);
    return signature;
}

}  // namespace judge::value
