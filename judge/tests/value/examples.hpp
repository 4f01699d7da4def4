#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "value/constraints.hpp"
#include "value/json_form.hpp"

namespace judge::value::testing {

inline Signature declared(const std::string& signature, const std::string& constraints = "{}") {
    Signature parsed = parse_signature("f", signature);
    declare_constraints(parsed, parse_json(constraints));
    return parsed;
}

inline Type answer_type(const std::string& type, const std::string& constraints = "{}") {
    return declared("x: int -> " + type, constraints).answer;
}

inline Value value_of(const Type& type, const std::string& json) {
    return from_json(type, parse_json(json), "value");
}

}  // namespace judge::value::testing
