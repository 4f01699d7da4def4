#include <doctest/doctest.h>

#include "diagnosis/growth.hpp"
#include "diagnosis/mistake_matching.hpp"

namespace judge::diagnosis {
namespace {

using Hints = std::vector<std::string>;

TEST_CASE("a program is matched when it fails much like a mistake, and not when it fails elsewhere") {
    const auto failing = [](std::size_t from, std::size_t to, const char* outcome) {
        Behaviour behaviour{std::vector<std::string>(40, ".")};
        for (std::size_t i = from; i < to; ++i) behaviour.outcomes[i] = outcome;
        return behaviour;
    };
    const std::vector<Mistake> mistakes{{.hint = "early", .behaviour = failing(0, 10, "RE")},
                                        {.hint = "late", .behaviour = failing(30, 40, "RE")}};
    CHECK(match_mistakes(mistakes, failing(0, 9, "RE")).hints == Hints{"early"});
    CHECK(match_mistakes(mistakes, failing(29, 40, "RE")).hints == Hints{"late"});
    CHECK(match_mistakes(mistakes, failing(5, 15, "RE")).hints.empty());
    CHECK(match_mistakes(mistakes, failing(0, 10, "WA:1")).hints.empty());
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
