#include "judging/constant_answer.hpp"

#include <algorithm>
#include <map>

#include "base/parallel.hpp"
#include "judging/scoring.hpp"

namespace judge::judging {
namespace {

// Each check may be a call of the jury or a run of a validator, so their number is bounded.
constexpr std::size_t most_checks = 3000;
constexpr std::size_t most_validator_runs = 200;
constexpr std::size_t finalists = 3;         // only these are checked on the large cases
constexpr std::size_t largest_small = 5000;  // in Value::bulk

/// What a starter returns.
value::Value zero_of(const value::Type& type) {
    using value::Kind;
    using value::Value;
    if (type.kind == Kind::integer) return Value(std::int64_t{0});
    if (type.kind == Kind::real) return Value(0.0);
    if (type.kind == Kind::boolean) return Value(false);
    if (type.is_text()) return Value(type.kind == Kind::character ? "a" : "");
    if (type.kind == Kind::optional) return {};
    Value::Items fields;
    if (type.kind == Kind::record) {
        for (const value::Type& field : type.parts) fields.push_back(zero_of(field));
    }
    return Value(std::move(fields));
}

/// One case for each different expected answer. Those whose cases are worth most come first.
std::vector<std::size_t> cases_by_worth_of_answer(problem::CaseSet& cases) {
    std::vector<double> group_sizes(cases.groups().size());
    for (std::size_t i = 0; i < cases.size(); ++i) ++group_sizes[cases.group_of(i)];
    std::map<std::string, std::size_t> first_with;
    std::vector<double> worth(cases.size());
    std::vector<std::size_t> firsts;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const auto [first, is_new] = first_with.emplace(cases.answer_digest(i), i);
        if (is_new) firsts.push_back(i);
        worth[first->second] += cases.groups()[cases.group_of(i)].points / group_sizes[cases.group_of(i)];
    }
    std::stable_sort(firsts.begin(), firsts.end(),
                     [&](std::size_t one, std::size_t other) { return worth[one] > worth[other]; });
    return firsts;
}

std::vector<ConstantAnswer> constants_to_try(problem::CaseSet& cases) {
    const problem::Problem& tried = cases.oracle().problem();
    const std::size_t checks = tried.output_validators.empty() ? most_checks : most_validator_runs;
    const std::size_t wanted = std::max(finalists, checks / cases.size());
    std::vector<ConstantAnswer> constants;
    for (const std::size_t index : cases_by_worth_of_answer(cases)) {
        if (constants.size() == wanted) break;
        problem::SharedValue answer = cases.complete(index).expected;
        if (answer->bulk() <= largest_small) constants.push_back({std::move(answer)});
    }
    constants.push_back({problem::share(zero_of(tried.signature.answer))});
    for (ConstantAnswer& constant : constants) constant.result.cases.resize(cases.size());
    return constants;
}

enum class LargeCases { compared, checked };

/// Decides the cases that are still undecided, and puts the best constant first. A large case that is only
/// compared stays undecided unless the constant is its expected answer.
void rank_constants(problem::CaseSet& cases, std::vector<ConstantAnswer>& constants, LargeCases large,
                    std::size_t jobs) {
    parallel_for(cases.size(), jobs, [&](std::size_t index) {
        const problem::Case complete = cases.complete(index);
        const bool is_checked = large == LargeCases::checked ||
                                complete.input->bulk() + complete.expected->bulk() <= largest_small;
        for (ConstantAnswer& constant : constants) {
            Verdict& verdict = constant.result.cases[index].verdict;
            if (verdict != Verdict::skipped) continue;
            if (*constant.answer == *complete.expected) {
                verdict = Verdict::accepted;
            } else if (is_checked) {
                verdict = cases.oracle().check(complete, *constant.answer) ? Verdict::wrong_answer
                                                                           : Verdict::accepted;
            }
        }
    });
    for (ConstantAnswer& constant : constants) score_result(cases, constant.result);
    const auto earned = [](const ConstantAnswer& constant) {
        double points = 0;
        for (const GroupResult& group : constant.result.groups) points += group.score;
        return points;
    };
    std::stable_sort(constants.begin(), constants.end(),
                     [&](const auto& one, const auto& other) { return earned(one) > earned(other); });
}

}  // namespace

std::optional<ConstantAnswer> best_constant_answer(problem::CaseSet& cases, std::size_t jobs) {
    if (cases.oracle().problem().interactive) return std::nullopt;
    std::vector<ConstantAnswer> constants = constants_to_try(cases);
    rank_constants(cases, constants, LargeCases::compared, jobs);
    constants.resize(std::min(constants.size(), finalists));
    rank_constants(cases, constants, LargeCases::checked, jobs);
    return std::move(constants.front());
}

}  // namespace judge::judging
