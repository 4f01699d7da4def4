#include "value/type.hpp"

#include <algorithm>
#include <set>

#include "base/strings.hpp"

namespace judge::value {
namespace {

/// Spells out the fields of each record that is not yet in `spelled`; of none if that is null.
std::string spell_type(const Type& type, std::set<std::string>* spelled);

std::string spell_fields(const Type& record, std::set<std::string>* spelled) {
    std::vector<std::string> fields;
    for (std::size_t i = 0; i < record.parts.size(); ++i) {
        fields.push_back(record.field_names[i] + ": " + spell_type(record.parts[i], spelled));
    }
    return join(fields, ", ");
}

std::string spell_type(const Type& type, std::set<std::string>* spelled) {
    switch (type.kind) {
    case Kind::integer:
        return "int";
    case Kind::real:
        return "float";
    case Kind::boolean:
        return "bool";
    case Kind::character:
        return "char";
    case Kind::string:
        return "string";
    case Kind::list:
        return "list<" + spell_type(type.element(), spelled) + ">";
    case Kind::map:
        return "map<" + spell_type(type.key(), spelled) + "," + spell_type(type.mapped(), spelled) + ">";
    case Kind::optional:
        return "optional<" + spell_type(type.element(), spelled) + ">";
    case Kind::record:
        break;
    }
    const bool first_time = type.name.empty() || (spelled != nullptr && spelled->insert(type.name).second);
    return first_time ? type.name + "{" + spell_fields(type, spelled) + "}" : type.name;
}

void collect_records(const Type& type, std::vector<const Type*>& records) {
    for (const Type& part : type.parts) collect_records(part, records);
    const auto same_name = [&](const Type* record) { return record->name == type.name; };
    if (!type.name.empty() && std::none_of(records.begin(), records.end(), same_name))
        records.push_back(&type);
}

}  // namespace

bool Type::allows(char32_t character) const {
    const std::u32string& alphabet = constraints.alphabet;
    return alphabet.empty() || std::binary_search(alphabet.begin(), alphabet.end(), character);
}

bool Type::holds_floats() const {
    return kind == Kind::real ||
           std::any_of(parts.begin(), parts.end(), [](const Type& part) { return part.holds_floats(); });
}

std::string type_name(const Type& type) {
    return spell_type(type, nullptr);
}

std::vector<const Type*> Signature::records() const {
    std::vector<const Type*> found;
    collect_records(input, found);
    collect_records(answer, found);
    return found;
}

Signature raw_signature() {
    return {.input = {.kind = Kind::string}, .answer = {.kind = Kind::string}, .raw = true};
}

std::string signature_text(const Signature& signature) {
    if (signature.raw) return "raw";
    std::set<std::string> spelled;
    const std::string parameters = spell_fields(signature.input, &spelled);
    return parameters + " -> " + spell_type(signature.answer, &spelled);
}

}  // namespace judge::value
