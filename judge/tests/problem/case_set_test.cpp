#include <doctest/doctest.h>

#include "problem/case_spooling.hpp"
#include "support/fake_kit.hpp"

namespace judge::problem {
namespace {

using test::FakeKit;

std::vector<double> points_of(const CaseSet& cases) {
    std::vector<double> points;
    for (const Group& group : cases.groups()) points.push_back(group.points);
    return points;
}

TEST_CASE_FIXTURE(FakeKit, "the points of a group without cases go to the others") {
    write_problem(R"({"name": "a", "points": 10}, {"name": "b", "points": 60}, {"name": "c", "points": 30})",
                  {cases_of("c", {1}), cases_of("a", {2, 3})});
    const CaseSet cases(*oracle, stored_cases(oracle->problem()));
    CHECK(points_of(cases) == std::vector<double>{25, 75});
    CHECK(cases.group_of(0) == 1);
    CHECK(cases.group_of(2) == 0);
}

TEST_CASE_FIXTURE(FakeKit, "an undeclared group is an error in the kit, but a user's file may have one") {
    write_problem(R"({"name": "a", "points": 100, "scoring": "all"})",
                  {cases_of("a", {1}), cases_of("x", {2, 3, 4})});
    CHECK_THROWS_WITH_AS(
        CaseSet(*oracle, stored_cases(oracle->problem())),
        (kit.testdata_file("sum").string() + R"(: case 2 ("n2"): group: problem.json has no group "x")")
            .c_str(),
        InputError);
    const CaseSet cases(*oracle, cases_from_file(oracle->problem(), kit.testdata_file("sum")));
    CHECK(points_of(cases) == std::vector<double>{25, 75});
    CHECK(cases.groups()[0].scoring == Scoring::each_case);
}

TEST_CASE_FIXTURE(FakeKit, "the reference is asked once for a missing answer, and never for a given one") {
    write_problem("", {R"({"input": [[1, 2]]}, {"input": [[1, 2]], "expected": 7})"});
    CaseSet cases(*oracle, stored_cases(oracle->problem()));
    CHECK(cases.digest(0) != cases.digest(1));
    CHECK(cases.complete(1).expected->as_int() == 7);
    CHECK(right.runs == 0);
    CHECK(cases.complete(0).expected->as_int() == 3);
    CHECK(cases.complete(0).expected->as_int() == 3);
    CHECK(right.runs == 1);
}

TEST_CASE_FIXTURE(FakeKit, "a recipe gives an input of its size, unless its checksum is of another input") {
    write_problem("", {R"({"recipe": {"profile": "random", "size": 9, "seed": 4}},
                          {"recipe": {"profile": "random", "size": 9, "seed": 4, "checksum": "0123456789abcdef"}})"});
    CaseSet cases(*oracle, stored_cases(oracle->problem()));
    CHECK((*cases.complete(0).input)[0].items().size() == 9);
    CHECK_THROWS_AS(cases.complete(1), JudgeError);
}

TEST_CASE_FIXTURE(FakeKit, "the cases of a large file wait on disk, and come back whole") {
    test::Numbers numbers(cases_in_memory + 2);
    std::iota(numbers.begin(), numbers.end(), 0);
    write_problem("", {cases_of("all", numbers), R"({"input": [[5]], "expected": 6})"});
    CaseSet cases(*oracle, cases_from_file(oracle->problem(), kit.testdata_file("sum")));
    const std::size_t last = numbers.size() - 1;
    CHECK(cases[0].input);
    CHECK(!cases[last].input);
    CHECK(!cases.as_written(last).expected);
    CHECK(cases.as_written(last + 1).expected->as_int() == 6);
    CHECK(cases.complete(last).expected->as_int() == numbers.back());
    CHECK((*cases.complete(last).input)[0][0].as_int() == numbers.back());
    CHECK(right.runs == 1);
}

}  // namespace
}  // namespace judge::problem
