#include "service/verification_constant.hpp"

#include <fmt/core.h>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "value/json_form.hpp"

namespace judge::service {
namespace {

constexpr double most_share_for_a_constant = 0.1;

std::string how_to_mend(const problem::CaseSet& cases, const judging::Result& result) {
    const problem::Problem& verified = cases.oracle().problem();
    Words to_rescore;
    Words to_extend;
    for (std::size_t i = 0; i < result.groups.size(); ++i) {
        const judging::GroupResult& group = result.groups[i];
        if (group.score == 0) continue;
        if (verified.find_group(group.name) == nullptr)
            return R"(put the cases in a group with "scoring": "above_constant", and give it cases with )"
                   "different answers";
        const bool scoring_helps =
            cases.groups()[i].scoring == problem::Scoring::each_case && group.passed < group.total;
        (scoring_helps ? to_rescore : to_extend)
            .push_back(fmt::format("{} (it earns {} there)", quote(group.name), score_text(group.score)));
    }
    Words steps;
    if (!to_rescore.empty())
        steps.push_back(R"(set "scoring": "above_constant" on )" + join(to_rescore, ", "));
    if (!to_extend.empty())
        steps.push_back("give fewer points, or more cases on which it is wrong, to " + join(to_extend, ", "));
    return join(steps, "; ");
}

}  // namespace

std::optional<std::string> constant_answer_note(const problem::CaseSet& cases,
                                                const judging::ConstantAnswer& constant) {
    const judging::Result& result = constant.result;
    if (result.score <= judging::to_hundredths(result.max_score * most_share_for_a_constant))
        return std::nullopt;
    return fmt::format("a program that always answers {} earns {} of {}, more than a tenth. To mend that, {}",
                       value::brief(cases.oracle().problem().signature.answer, *constant.answer),
                       score_text(result.score), score_text(result.max_score), how_to_mend(cases, result));
}

}  // namespace judge::service
