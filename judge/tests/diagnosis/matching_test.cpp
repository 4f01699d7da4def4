#include <doctest/doctest.h>

#include <algorithm>

#include "base/locations.hpp"
#include "diagnosis/growth.hpp"
#include "diagnosis/mistake_matching.hpp"
#include "problem/catalogue.hpp"

namespace judge::diagnosis {
namespace {

using Hints = std::vector<std::string>;

/// Calls `visit` with each bundled mistake that has outcomes, and with all those of its problem.
void for_each_bundled_mistake(
    const std::function<void(const std::string&, const Mistake&, const std::vector<Mistake>&)>& visit) {
    const problem::Kit kit{shared_path("kit"), true};
    for (const std::string& id : problem::problem_ids(kit)) {
        const std::optional<KnownMistakes> known = stored_mistakes(problem::read_problem(kit, id));
        CHECK_MESSAGE(known.has_value(), "the record of ", id, " is out of date: run `judge gen --hints`");
        for (std::size_t i = 0; known && i < known->mistakes.size(); ++i) {
            const Mistake& each = known->mistakes[i];
            if (each.slowness == Slowness::none) visit(id + ' ' + each.solution, each, known->mistakes);
        }
    }
}

TEST_CASE("nearly every bundled mistake gets its own hint, and none another's") {
    int all = 0;
    int named = 0;
    for_each_bundled_mistake([&](const std::string& name, const Mistake& mistake, const auto& mistakes) {
        const Hints hints = match_mistakes(mistakes, mistake.behaviour).hints;
        CHECK_MESSAGE((hints.empty() || hints == Hints{mistake.hint}), name);
        WARN_MESSAGE(!hints.empty(), name);
        ++all;
        named += hints.empty() ? 0 : 1;
    });
    CHECK(named * 100 >= all * 95);
}

TEST_CASE("a bundled mistake that is taken off the record is seldom taken for another") {
    int all = 0;
    int mistaken = 0;
    for_each_bundled_mistake(
        [&](const std::string& name, const Mistake& mistake, std::vector<Mistake> others) {
            std::erase_if(others, [&](const Mistake& other) { return other.hint == mistake.hint; });
            const Hints hints = match_mistakes(others, mistake.behaviour).hints;
            WARN_MESSAGE(hints.empty(), name, " is told: ", (hints.empty() ? "" : hints[0].substr(0, 70)));
            ++all;
            mistaken += hints.empty() ? 0 : 1;
        });
    CHECK(mistaken * 100 <= all * 5);
}

TEST_CASE("two mistakes in one program are both named") {
    const std::vector<Mistake> mistakes{
        {.hint = "empty", .behaviour = {{"RE", ".", ".", ".", ".", ".", ".", "."}}},
        {.hint = "lone", .behaviour = {{".", "WA:0", "WA:0", ".", ".", ".", ".", "."}}},
        {.hint = "large", .behaviour = {{".", ".", ".", ".", ".", ".", ".", "WA:9"}}}};
    CHECK(match_mistakes(mistakes, {{"RE", "WA:0", "WA:0", ".", ".", ".", ".", "."}}).hints ==
          Hints{"empty", "lone"});
    CHECK(match_mistakes(mistakes, {{"RE", "RE", "RE", "RE", "RE", "RE", "RE", "RE"}}).hints.empty());
}

TEST_CASE("mistakes that behave alike give no hint") {
    const Behaviour behaviour{{"RE", ".", ".", ".", ".", "."}};
    CHECK(match_mistakes({{.hint = "a", .behaviour = behaviour}}, behaviour).hints == Hints{"a"});
    CHECK(match_mistakes({{.hint = "a", .behaviour = behaviour}, {.behaviour = behaviour}}, behaviour)
              .hints.empty());
}

TEST_CASE("a law is named only when the timings follow it") {
    const auto law_of = [](std::int64_t size, std::int64_t step, int first, int second, int third) {
        using std::chrono::milliseconds;
        return find_law({{size, milliseconds(first)},
                         {size + step, milliseconds(second)},
                         {size + 3 * step, milliseconds(third)}});
    };
    CHECK(law_of(1000, 1000, 50, 105, 220) == Law::linear);
    CHECK(law_of(1000, 1000, 10, 42, 170) == Law::quadratic);
    CHECK(law_of(100, 100, 10, 80, 650) == Law::cubic);
    CHECK(law_of(24, 2, 10, 40, 640) == Law::exponential);
    CHECK(!law_of(1000, 1000, 10, 15, 160));
    CHECK(!law_of(1000, 1000, 10, 29, 84));
    CHECK(!law_of(1000, 1000, 50, 51, 50));
}

}  // namespace
}  // namespace judge::diagnosis
