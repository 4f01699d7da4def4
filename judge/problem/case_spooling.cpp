#include "problem/case_spooling.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "value/json_form.hpp"

namespace judge::problem {

void move_values_to(const std::shared_ptr<Spool>& spool, Case& moved, const value::Signature& signature) {
    std::string text = '[' + value::json_text(signature.input, *moved.input);
    if (moved.expected) text += ',' + value::json_text(signature.answer, *moved.expected);
    try {
        moved.spooled = SpooledValues{spool, spool->put(text + ']')};
    } catch (const JudgeError&) {
        return;
    }
    moved.input = moved.expected = nullptr;
}

Case with_values(Case stored, const value::Signature& signature) {
    if (!stored.spooled) return stored;
    const Json values = parse_json(stored.spooled->spool->get(stored.spooled->ticket));
    stored.input = share(value::from_json(signature.input, values[0], "input"));
    if (values.size() > 1) stored.expected = share(value::from_json(signature.answer, values[1], "expected"));
    return stored;
}

}  // namespace judge::problem
