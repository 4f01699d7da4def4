// The matcher on the bundled records of mistakes. test_kit_hints.py tries it on real programs.

#include <doctest/doctest.h>

#include <algorithm>

#include "base/locations.hpp"
#include "diagnosis/mistake_matching.hpp"
#include "problem/catalogue.hpp"

namespace judge::diagnosis {
namespace {

/// For each bundled problem, those of its mistakes that have outcomes.
std::vector<std::vector<Mistake>> bundled_records() {
    const problem::Kit kit{shared_path("kit"), true};
    std::vector<std::vector<Mistake>> records;
    for (const std::string& id : problem::problem_ids(kit)) {
        std::optional<KnownMistakes> known = stored_mistakes(problem::read_problem(kit, id));
        REQUIRE_MESSAGE(known.has_value(), "the record of ", id, " is out of date: run `judge gen --hints`");
        std::erase_if(known->mistakes, [](const Mistake& each) { return each.slowness != Slowness::none; });
        records.push_back(std::move(known->mistakes));
    }
    REQUIRE(!records.empty());
    return records;
}

/// That of a program with both mistakes, where the first hides the second.
Behaviour combined(Behaviour first, const Behaviour& second) {
    for (std::size_t i = 0; i < first.outcomes.size(); ++i) {
        if (first.outcomes[i] == passed_outcome) first.outcomes[i] = second.outcomes[i];
    }
    return first;
}

TEST_CASE("a program with two bundled mistakes is mostly told of one, and seldom of a third") {
    int all = 0;
    int named = 0;
    int mistaken = 0;
    for (const std::vector<Mistake>& mistakes : bundled_records()) {
        for (std::size_t i = 1; i < mistakes.size(); ++i) {
            const Mistake& first = mistakes[i - 1];
            const Mistake& second = mistakes[i];
            const Behaviour both = combined(first.behaviour, second.behaviour);
            if (both.outcomes == first.behaviour.outcomes || both.outcomes == second.behaviour.outcomes)
                continue;
            const std::vector<std::string> hints = match_mistakes(mistakes, both).hints;
            const auto is_true = [&](const std::string& hint) {
                return hint == first.hint || hint == second.hint;
            };
            ++all;
            if (!hints.empty()) ++(std::ranges::all_of(hints, is_true) ? named : mistaken);
        }
    }
    CHECK(all >= 50);
    CHECK(named * 100 >= all * 90);
    CHECK(mistaken * 100 <= all * 2);
}

TEST_CASE("a bundled mistake that is taken off the record is seldom taken for another") {
    int all = 0;
    int mistaken = 0;
    for (const std::vector<Mistake>& mistakes : bundled_records()) {
        for (const Mistake& mistake : mistakes) {
            std::vector<Mistake> others = mistakes;
            std::erase_if(others, [&](const Mistake& other) { return other.hint == mistake.hint; });
            ++all;
            if (!match_mistakes(others, mistake.behaviour).hints.empty()) ++mistaken;
        }
    }
    CHECK(mistaken * 100 <= all * 5);
}

}  // namespace
}  // namespace judge::diagnosis
