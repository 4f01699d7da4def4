#include "judging/scoring.hpp"

#include <doctest/doctest.h>

#include "base/random.hpp"
#include "judging/constant_answer.hpp"
#include "support/fake_kit.hpp"

namespace judge::judging {
namespace {

/// A case's answer is its number.
struct Scoring : test::FakeKit {
    static constexpr const char* above_constant =
        R"({"name": "a", "points": 100, "scoring": "above_constant"})";

    /// `outcomes` has + for a case that passed, - for one that failed and a space for one that was skipped.
    Result scored(std::string_view outcomes) {
        problem::CaseSet cases(*oracle, stored_cases(oracle->problem()));
        Result result;
        for (const char outcome : outcomes) {
            result.cases.push_back({.verdict = outcome == '+'   ? Verdict::accepted
                                               : outcome == '-' ? Verdict::wrong_answer
                                                                : Verdict::skipped});
        }
        score_result(cases, result);
        return result;
    }

    ConstantAnswer best_constant() {
        problem::CaseSet cases(*oracle, stored_cases(oracle->problem()));
        return *best_constant_answer(cases, 2);
    }
};

TEST_CASE_FIXTURE(Scoring, "above a constant, only the passes beyond the most common answer's earn points") {
    write_problem(above_constant, {cases_of("a", {7, 1, 7, 2, 7, 1, 3})});
    CHECK(scored("+------").score == 0);
    CHECK(scored("+-+-+--").score == 0);
    CHECK(scored("-+-+-++").score == 25);
    CHECK(scored("++++++-").score == 75);
    CHECK(scored("++++++-").groups[0].baseline == 3);
    CHECK(scored("+++++++").score == 100);
}

TEST_CASE_FIXTURE(Scoring, "a group whose cases all have one answer is worth all or nothing") {
    write_problem(above_constant, {cases_of("a", {7, 7})});
    CHECK(scored("+-").score == 0);
    CHECK(scored("++").score == 100);
}

TEST_CASE_FIXTURE(Scoring, "a baseline is found only where it matters, and its failure is a judge error") {
    write_problem(above_constant, {cases_of("a", {1, 2, 3})});
    const auto& broken =
        toolchain.define("right", test::failing_on(3, {.ending = toolchain::Ending::crashed}));
    CHECK(scored("+++").score == 100);
    CHECK(scored("---").verdict == Verdict::wrong_answer);
    CHECK(broken.runs == 0);
    CHECK(scored("+- ").verdict == Verdict::judge_error);
}

TEST_CASE_FIXTURE(Scoring, "the best constant is the one that earns most, not the one that passes most") {
    write_problem(R"({"name": "a", "points": 30}, {"name": "b", "points": 70})",
                  {cases_of("a", {1, 1, 1}), cases_of("b", {2, 3})});
    const ConstantAnswer best = best_constant();
    CHECK(best.answer->as_int() == 2);
    CHECK(best.result.score == 35);
}

TEST_CASE_FIXTURE(Scoring,
                  "above a constant, no constant earns a point and each further pass never costs one") {
    Random random(1);
    for (int round = 0; round < 40; ++round) {
        test::Numbers answers{0, 1};
        while (!random.one_in(8)) answers.push_back(random.between(0, 3));
        write_problem(above_constant, {cases_of("a", answers)});
        for (std::int64_t constant = 0; constant <= 3; ++constant) {
            std::string outcomes;
            for (const std::int64_t answer : answers) outcomes += answer == constant ? '+' : '-';
            double score = scored(outcomes).score;
            REQUIRE(score == 0);
            while (outcomes.find('-') != std::string::npos) {
                outcomes[outcomes.find('-')] = '+';
                const double before = std::exchange(score, scored(outcomes).score);
                REQUIRE(score >= before);
            }
            REQUIRE(score == 100);
        }
    }
}

}  // namespace
}  // namespace judge::judging
