#include "diagnosis/need_hints.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "diagnosis/behaviour.hpp"
#include "diagnosis/trials.hpp"
#include "value/editing.hpp"
#include "value/json_form.hpp"

namespace judge::diagnosis {
namespace {

// Nothing overflows below this, in any likely sum.
constexpr std::int64_t least_number_that_overflows = 10'000'000;
constexpr std::int64_t scaled_down_by = 1000;

/// With a letter that the input does not have, so that no two things become equal.
value::Value without_spaces(const value::Type& type, value::Value input) {
    const std::string text = value::json_text(type, input);
    char letter = 'z';
    while (letter > 'a' && text.find(letter) != std::string::npos) --letter;
    for_each_part(type, input, [&](const value::Type& part, value::Value& each) {
        if (part.is_text()) each = value::Value(replace_all(each.text(), " ", {&letter, 1}));
    });
    for_each_part(type, input, [](const value::Type& part, value::Value& each) {
        if (part.kind == value::Kind::map) sort_entries(each.items());
    });
    return input;
}

value::Value with_small_numbers(const value::Type& type, value::Value input) {
    bool has_large = false;
    value::Value scaled = input;
    for_each_part(type, scaled, [&](const value::Type& part, value::Value& each) {
        if (part.kind != value::Kind::integer) return;
        has_large = has_large || each.as_int() / least_number_that_overflows != 0;
        if (each.as_int() / scaled_down_by != 0) each = value::Value(each.as_int() / scaled_down_by);
    });
    return has_large ? scaled : input;
}

}  // namespace

std::optional<std::string> find_need_hint(problem::Oracle& oracle, const toolchain::Program& program,
                                          const CaseResult& counterexample) {
    const value::Signature& signature = oracle.problem().signature;
    if (signature.raw) return std::nullopt;
    const value::Value& input = *counterexample.input;
    const Words needs = shape_of(signature.input, input).needs;
    const auto passes = [&](const value::Value& changed) {
        return changed != input && !oracle.find_violation(changed) &&
               judge_input(oracle, program, problem::share(changed)).verdict == Verdict::accepted;
    };
    if (has_word(needs, "space") && passes(without_spaces(signature.input, input))) {
        return "The smallest failing input passes with a letter in place of each space. Look at how spaces "
               "are read and kept.";
    }
    if (has_word(needs, needs_large_number) && passes(with_small_numbers(signature.input, input))) {
        return "The smallest failing input passes when its large numbers are made smaller. Look for a type "
               "or a constant that cannot hold them, or their sums and products.";
    }
    return std::nullopt;
}

}  // namespace judge::diagnosis
