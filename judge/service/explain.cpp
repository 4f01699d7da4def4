#include "service/explain.hpp"

#include "base/error.hpp"
#include "base/strings.hpp"
#include "problem/catalogue.hpp"
#include "service/input_words.hpp"

namespace judge::service {
namespace {

problem::CaseList cases_to_explain(const ExplainRequest& request, const problem::Problem& explained) {
    if (request.input) return input_case(*request.input, explained);
    if (!request.words.empty()) {
        value::Value input = read_input_words(explained.signature, request.words);
        return {{{.input = problem::share(std::move(input))}}, "the arguments"};
    }
    problem::CaseList samples = sample_cases(explained);
    return samples.cases.empty() ? stored_cases(explained) : samples;
}

}  // namespace

Explanation explain(const ExplainRequest& request, Events& events, const std::stop_token& stop) {
    Explanation made{problem::Catalogue(request.settings.kit).load(request.problem)};
    problem::CaseList list = cases_to_explain(request, made.problem);
    Engine engine(request.settings, events, stop);
    problem::Oracle oracle(made.problem, engine.toolchain);
    if (const problem::SharedValue& input = list.cases[0].input) {
        if (const auto violation = oracle.find_violation(*input)) throw InputError("input: {}", *violation);
    }
    made.shown = problem::CaseSet(oracle, std::move(list)).complete(0);
    if (oracle.jury().offers("explain"))
        made.text =
            oracle.jury().explain(*made.shown.input, *made.shown.expected, request.format, request.width);
    if (trim(made.text).empty()) made.text.clear();
    return made;
}

}  // namespace judge::service
