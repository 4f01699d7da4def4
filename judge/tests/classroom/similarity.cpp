#include "classroom/similarity/similarity.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>

#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/locations.hpp"
#include "base/random.hpp"
#include "base/strings.hpp"
#include "similarity_support.hpp"

namespace judge::classroom {
namespace {

ComparedProgram known_source(const std::string& label, const std::string& text) {
    ComparedProgram program = python_program(0, text);
    program.key = label;
    program.is_known = true;
    return program;
}

/// The same program with one more line, which is different for each number.
std::string with_own_line(const std::string& text, std::size_t number) {
    return text + fmt::format("    return {}\n", 100 + number);
}

TEST_CASE("a copy with its functions reordered and moved to another file is found, with its lines") {
    Random random(1);
    const std::string first = random_function(random), second = random_function(random),
                      third = random_function(random);
    Programs programs = honest_class(3, random);
    programs[0].files[0].text = first + second + third;
    programs[2].files = {{"a.py", "# mine\n" + third},
                         {"b.py", replace_all(second + "\n" + first, "alpha", "x")}};
    const auto pairs = find_similarities(programs, {}).pairs;
    REQUIRE(pairs.size() == 1);
    CHECK(pairs[0].left == 0);
    CHECK(pairs[0].right == 2);
    CHECK(pairs[0].score == 1);
    std::string lines;
    for (const auto& [left, right] : pairs[0].passages)
        lines += fmt::format("{}-{} {}:{}-{}, ", left.first, left.last, right.file, right.first, right.last);
    CHECK(lines == "1-10 1:12-21, 11-20 1:1-10, 21-30 0:2-11, ");
}

TEST_CASE("the starter does not count") {
    Random random(2);
    std::string starter;
    for (int count = 0; count < 4; ++count) starter += random_function(random);
    Programs programs = honest_class(2, random, starter);
    CHECK(!pairs_text(programs).empty());
    programs.insert(programs.end(),
                    {python_program(2, starter), python_program(3, ""), python_program(4, "")});
    programs[1] = python_program(1, starter);
    CHECK(pairs_text(programs, {python_program(0, starter)}, {.min_score = 0}) == "");
}

TEST_CASE("what most of the class shares does not count, but a class of three may all have copied") {
    Random random(3);
    std::string lecture;
    for (int count = 0; count < 4; ++count) lecture += random_function(random);
    Programs programs = honest_class(20, random, lecture);
    programs[7].files = programs[3].files;
    CHECK(pairs_text(programs) == "student-003 student-007 1.00\n");
    CHECK(pairs_text({python_program(0, lecture), python_program(1, lecture), python_program(2, lecture)}) ==
          "student-000 student-001 1.00\nstudent-000 student-002 1.00\n");
}

TEST_CASE("a ring of ten in a hundred is found, even if nobody else uses its language") {
    Random random(4);
    Programs programs = honest_class(100, random);
    std::string expected;
    for (std::size_t member = 10; member < 100; member += 10) {
        programs[member].files = programs[0].files;
        expected += fmt::format("student-000 student-{:03} 1.00\n", member);
    }
    CHECK(pairs_text(programs) == expected);
    for (std::size_t member = 0; member < 100; member += 10)
        programs[member].syntax = &toolchain::go_family().syntax();
    CHECK(pairs_text(programs) == expected);
}

TEST_CASE("a large ring of near copies is one group, and does not crowd out another pair") {
    Random random(5);
    Programs programs = honest_class(600, random);
    const std::string copied = random_function(random) + random_function(random) + random_function(random);
    for (std::size_t member = 0; member < 200; ++member)
        programs[member] = python_program(member, with_own_line(copied, member));
    programs[551].files[0].text = programs[550].files[0].text;
    programs[551].files[0].text.insert(programs[551].files[0].text.rfind("    "), "    print(1)\n");
    const auto [pairs, groups] = find_similarities(programs, {}, {.max_pairs = 25});
    REQUIRE(pairs.size() == 25);
    CHECK(std::ranges::any_of(pairs, [](const auto& pair) { return pair.left == 550 && pair.right == 551; }));
    REQUIRE(groups.size() == 1);
    CHECK(groups[0].members.size() == 200);
    CHECK(groups[0].members.back() == 199);
}

TEST_CASE("a whole class of plain copies is one group, with a pair for each copy") {
    Random random(7);
    const std::string text = random_function(random);
    for (const std::size_t size : {3, 5, 200}) {
        Programs programs;
        while (programs.size() < size) programs.push_back(python_program(programs.size(), text));
        const auto [pairs, groups] = find_similarities(programs, {});
        CHECK(pairs.size() == size - 1);
        REQUIRE(groups.size() == 1);
        CHECK(groups[0].members.size() == size);
        CHECK(groups[0].score == 1);
    }
}

TEST_CASE("copying does not make code common, so a near copy joins the group") {
    Random random(8);
    const std::string text = random_function(random);
    Programs programs = honest_class(7, random);
    for (const std::size_t member : {0, 1, 2, 3}) programs[member].files[0].text = text + "    return 1\n";
    programs[5].files[0].text = text + "    print(alpha, beta)\n";
    CHECK(groups_text(programs) == "student-000 student-001 student-002 student-003 student-005 0.98\n");
}

TEST_CASE("two rings are two groups, and a pair is none") {
    Random random(9);
    Programs programs = honest_class(10, random);
    for (const std::size_t member : {3, 4, 5, 6, 7}) programs[member].files = programs[member % 3].files;
    CHECK(groups_text(programs) ==
          "student-000 student-003 student-006 1.00\nstudent-001 student-004 student-007 1.00\n");
}

TEST_CASE("teammates are no pair, but each of them may be in one with another student") {
    Random random(10);
    const std::string text = random_function(random);
    Programs programs{python_program(0, text), python_program(1, text),
                      python_program(2, with_own_line(text, 0))};
    for (ComparedProgram& program : programs) program.team = "red";
    CHECK(pairs_text(programs) == "");
    programs.push_back(known_source("last year", text));
    CHECK(groups_text(programs) == "");

    programs.back() = python_program(3, text);
    programs.back().team = "blue";
    CHECK(pairs_text(programs) == "student-000 student-003 1.00\nstudent-002 student-003 1.00\n");
}

TEST_CASE("known sources are compared with students only, and make no code common") {
    Random random(11);
    const std::string text = random_function(random);
    Programs programs = honest_class(4, random);
    for (std::size_t number = 0; number < 6; ++number)
        programs.push_back(known_source(fmt::format("old-{}", number), with_own_line(text, number)));
    programs.push_back(known_source("old-0 again", with_own_line(text, 0)));
    CHECK(pairs_text(programs) == "");

    programs[2].files[0].text = with_own_line(text, 5);
    const std::vector<SimilarPair> pairs = find_similarities(programs, {}).pairs;
    REQUIRE(pairs.size() == 6);
    CHECK(programs[pairs[0].right].key == "old-5");
    for (const SimilarPair& pair : pairs) CHECK(pair.left == 2);
    CHECK(groups_text(programs) == "");
}

TEST_CASE("a known source is a member of the group that copied it") {
    Random random(12);
    Programs programs = honest_class(4, random);
    programs[3].files = programs[1].files;
    programs.insert(programs.begin(), known_source("reference", programs[1].files[0].text));
    CHECK(groups_text(programs) == "student-001 student-003 reference 1.00\n");
}

TEST_CASE("code counts less the more of the class has it") {
    const auto score_with = [](std::size_t holders) {
        Random random(13);
        const std::string shared = random_function(random) + random_function(random);
        Programs programs = honest_class(20, random);
        for (std::size_t number = 0; number < holders; ++number) programs[number].files[0].text += shared;
        return find_similarities(programs, {}, {.min_score = 0}).pairs.at(0).score;
    };
    CHECK(score_with(3) > 0.6);
    CHECK(score_with(8) < 0.5);
    CHECK(score_with(8) > 0.25);
}

TEST_CASE("very short programs are alike by chance, unless they are plain copies") {
    const std::string text = "def total(items):\n    return sum(a * b for a, b in items) / 100\n";
    CHECK(pairs_text({python_program(0, text), python_program(1, replace_all(text, "100", "200"))}) == "");
    CHECK(pairs_text({python_program(0, text), python_program(1, text)}) == "student-000 student-001 1.00\n");
    CHECK(pairs_text({}) == "");
}

TEST_CASE("the order of the submissions changes nothing") {
    Random random(6);
    std::vector<std::string> functions;
    for (int count = 0; count < 12; ++count) functions.push_back(random_function(random));
    Programs programs;
    for (std::size_t number = 0; number < 60; ++number) {
        const std::string first = random.pick(functions);
        programs.push_back(python_program(number, first + random.pick(functions)));
    }
    const std::string expected = pairs_text(programs, {}, {.max_pairs = 30});
    CHECK(split_lines(expected).size() >= 30);
    for (int round = 0; round < 3; ++round) {
        random.shuffle(programs);
        CHECK(pairs_text(programs, {}, {.max_pairs = 30}) == expected);
    }
}

TEST_CASE("among the bundled solutions, only a disguised copy is reported") {
    for (const char* problem : {"encode-string", "decode-bits", "build-tree", "length-limited-code"}) {
        const fs::path folder = shared_path("kit") / "solutions" / problem;
        const std::string reference = read_file(folder / "reference.cpp", mib);
        Programs programs{{"original", &toolchain::cpp_family().syntax(), {{"a.cpp", reference}}}};
        for (const fs::path& path : sorted_entries(folder / "accepted")) {
            if (path.extension() == ".cpp")
                programs.push_back(
                    {path.filename(), &toolchain::cpp_family().syntax(), {{"a.cpp", read_file(path, mib)}}});
        }
        CHECK(pairs_text(programs) == "");

        std::string copy = replace_all(replace_all(reference, "symbol", "ch"), "code", "word");
        copy = replace_all(replace_all(copy, "std::", ""), ";\n", " ;  // mine\n\n");
        programs.push_back(
            {"stolen", &toolchain::cpp_family().syntax(), {{"b.cpp", "using namespace std;\n" + copy}}});
        CHECK(pairs_text(programs) == "original stolen 1.00\n");
    }
}

}  // namespace
}  // namespace judge::classroom
