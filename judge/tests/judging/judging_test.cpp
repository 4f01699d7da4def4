#include "judging/judging.hpp"

#include <doctest/doctest.h>

#include "support/fake_kit.hpp"

namespace judge::judging {
namespace {

using namespace std::chrono_literals;
using sandbox::Scheduling;
using test::answering;
using test::failing_on;
using test::Numbers;
using toolchain::Ending;

struct Judging : test::FakeKit {
    Result judge(const std::string& program, const Options& options = {}) {
        problem::CaseSet cases(*oracle, stored_cases(oracle->problem()));
        const Submission submission{.source = {"mine.py", {{"mine.py", program}}},
                                    .language = &toolchain.languages().named("python"),
                                    .style = toolchain::Style::program};
        return judge_submission(cases, submission, options).result;
    }
};

std::string verdicts_of(const Result& result) {
    std::string codes;
    for (const CaseResult& each : result.cases)
        (codes += codes.empty() ? "" : " ") += verdict_code(each.verdict);
    return codes;
}

TEST_CASE_FIXTURE(Judging, "each way of ending has its verdict") {
    write_problem("", {cases_of("all", {1, 2})});
    CHECK(judge("right").verdict == Verdict::accepted);
    for (const auto& [ending, verdicts] : std::map<Ending, std::string>{{Ending::memory_limit, "AC MLE"},
                                                                        {Ending::output_limit, "AC OLE"},
                                                                        {Ending::time_limit, "AC TLE"},
                                                                        {Ending::crashed, "AC RE"},
                                                                        {Ending::unreadable, "AC WA"}}) {
        toolchain.define(verdicts, failing_on(2, {.ending = ending}));
        CHECK(verdicts_of(judge(verdicts)) == verdicts);
    }
}

TEST_CASE_FIXTURE(Judging, "a compile error runs no case and scores nothing") {
    write_problem("", {cases_of("all", {1})});
    const Result result = judge("nonsense");
    CHECK(result.verdict == Verdict::compile_error);
    CHECK(result.compile_log == "no such program");
    CHECK(result.cases.empty());
    CHECK(result.score == 0);
}

TEST_CASE_FIXTURE(Judging, "a reference that fails is a judge error, and not the submission's failure") {
    write_problem("", {cases_of("all", {1, 2, 3})});
    toolchain.define("mine", failing_on(1));
    toolchain.define("right", failing_on(2, {.ending = Ending::crashed}));
    const Result result = judge("mine");
    CHECK(result.verdict == Verdict::judge_error);
    CHECK(verdicts_of(result) == "WA JE SKIP");
}

TEST_CASE_FIXTURE(Judging, "a run just over the limit is decided by a second run, alone") {
    write_problem("", {cases_of("all", {1, 2, 3})});
    // On 1 only its neighbours slow it down, on 2 it is slow by itself, and on 3 it is far too slow.
    const auto& slow = toolchain.define("slow", [](const Numbers& numbers, Scheduling scheduling) {
        toolchain::Execution execution = answering(numbers[0]);
        execution.cpu = numbers[0] == 3                                      ? 9s
                        : numbers[0] == 1 && scheduling == Scheduling::alone ? 900ms
                                                                             : 1200ms;
        return execution;
    });
    CHECK(verdicts_of(judge("slow")) == "AC TLE TLE");
    CHECK(slow.runs == 5);
}

TEST_CASE_FIXTURE(Judging, "a lost all-or-nothing group is skipped in the same way with any number of jobs") {
    write_problem(R"({"name": "a", "points": 40, "scoring": "all"}, {"name": "b", "points": 60})",
                  {cases_of("a", {1, 2, 3, 4}), cases_of("b", {2, 5})});
    toolchain.define("mine", failing_on(2));
    for (const std::size_t jobs : {1, 2, 6}) {
        const Result result = judge("mine", {.jobs = jobs});
        CHECK(verdicts_of(result) == "AC WA SKIP SKIP WA AC");
        CHECK(result.cases[2].name == "n3");
        CHECK(result.score == 30);
    }
    CHECK(verdicts_of(judge("mine", {.coverage = Coverage::every_case})) == "AC WA AC AC WA AC");
}

TEST_CASE_FIXTURE(Judging, "only a learner's run gives up when every sample times out") {
    write_problem(R"({"name": "sample", "points": 10}, {"name": "b", "points": 90})",
                  {cases_of("sample", {1}), cases_of("b", {2})});
    toolchain.define("mine", failing_on(1, {.ending = Ending::time_limit}));
    CHECK(verdicts_of(judge("mine", {.coverage = Coverage::give_up_when_stuck})) == "TLE SKIP");
    CHECK(judge("mine").score == 90);
}

TEST_CASE_FIXTURE(Judging, "results come from the cache, but a time-out never does") {
    write_problem("", {cases_of("all", {1, 2, 3})});
    const auto& mine = toolchain.define("mine", failing_on(2, {.ending = Ending::time_limit}));
    CHECK(verdicts_of(judge("mine")) == "AC TLE AC");
    CHECK(verdicts_of(judge("mine")) == "AC TLE AC");
    CHECK(mine.runs == 4);
}

TEST_CASE_FIXTURE(Judging, "the verdict is that of the first failed case") {
    write_problem("", {cases_of("all", {1, 2, 3})});
    toolchain.define("mine", [](const Numbers& numbers, Scheduling) {
        return numbers[0] == 2 ? toolchain::Execution{.ending = Ending::crashed} : answering(1);
    });
    const Result result = judge("mine");
    CHECK(verdicts_of(result) == "AC RE WA");
    CHECK(result.verdict == Verdict::runtime_error);
    CHECK(result.score == 33.33);
}

TEST_CASE_FIXTURE(Judging, "a group scores nothing unless those that it requires, and theirs, were passed") {
    write_problem(R"({"name": "a", "points": 20}, {"name": "b", "points": 30, "requires": ["a"]},
                     {"name": "c", "points": 45, "requires": ["b"]}, {"name": "d", "points": 5})",
                  {cases_of("a", {1, 2}), cases_of("b", {3}), cases_of("c", {4}), cases_of("d", {5})});
    toolchain.define("mine", failing_on(2));
    const Result result = judge("mine");
    CHECK(verdicts_of(result) == "AC WA AC AC AC");
    CHECK(result.groups[1].score == 0);
    CHECK(result.groups[2].score == 0);
    CHECK(result.score == 15);
    CHECK(judge("right").score == 100);
}

TEST_CASE_FIXTURE(Judging, "a score short of the maximum is never rounded up to it") {
    write_problem(R"({"name": "a", "points": 99.999}, {"name": "b", "points": 0.001})",
                  {cases_of("a", {1}), cases_of("b", {2})});
    toolchain.define("mine", failing_on(2));
    CHECK(judge("mine").score == 99.99);
}

}  // namespace
}  // namespace judge::judging
