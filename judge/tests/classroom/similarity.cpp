#include "classroom/similarity/similarity.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/locations.hpp"
#include "base/random.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::classroom {
namespace {

using Programs = std::vector<ComparedProgram>;

/// Ten lines of Python that are like no others.
std::string random_function(Random& random) {
    const auto name = [&] { return random.pick(std::vector{"alpha", "beta", "gamma", "delta"}); };
    const auto mark = [&] { return random.pick(std::vector{"+", "-", "*", "%", "^", "|", "&", "<"}); };
    std::string text = "def step(alpha, beta):\n";
    for (int line = 0; line < 9; ++line) {
        for (const char* piece :
             {"    ", name(), " = ", name(), mark(), name(), mark(), name(), mark(), name(), "\n"})
            text += piece;
    }
    return text;
}

ComparedProgram python_program(std::size_t number, const std::string& text) {
    return {fmt::format("student-{:03}", number), &toolchain::python_family().syntax(), {{"main.py", text}}};
}

Programs honest_class(std::size_t size, Random& random, const std::string& handed_out = "") {
    Programs programs;
    while (programs.size() < size)
        programs.push_back(python_program(programs.size(), handed_out + random_function(random)));
    return programs;
}

std::string pairs_text(const Programs& programs, const Programs& starters = {},
                       const SimilarityOptions& options = {}) {
    std::string text;
    for (const SimilarPair& pair : find_similarities(programs, starters, options).pairs)
        text += fmt::format("{} {} {:.2f}\n", programs[pair.left].key, programs[pair.right].key, pair.score);
    return text;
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

TEST_CASE("a large ring does not crowd out another pair") {
    Random random(5);
    Programs programs = honest_class(200, random);
    for (std::size_t member = 1; member < 60; ++member) programs[member].files = programs[0].files;
    programs[151].files[0].text = programs[150].files[0].text;
    programs[151].files[0].text.insert(programs[151].files[0].text.rfind("    "), "    print(1)\n");
    const auto pairs = find_similarities(programs, {}, {.max_pairs = 25}).pairs;
    REQUIRE(pairs.size() == 25);
    CHECK(pairs.back().left == 150);
    CHECK(pairs.back().right == 151);
}

TEST_CASE("very short programs are alike by chance") {
    const std::string text = "def total(items):\n    return sum(a * b for a, b in items) / 100\n";
    CHECK(pairs_text({python_program(0, text), python_program(1, text)}) == "");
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
    CHECK(split_lines(expected).size() == 30);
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
