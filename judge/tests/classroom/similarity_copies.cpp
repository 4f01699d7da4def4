#include <doctest/doctest.h>

#include <cstdlib>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "base/temp_dir.hpp"
#include "similarity_support.hpp"
#include "toolchain/table/language.hpp"

namespace judge::classroom {
namespace {

/// A short program with a space between its tokens. `@a` is a name, also inside a string. `|` is a line break
/// that the language needs, and `|>` is one before an indented line.
struct ProgramPattern {
    const char* language;
    const char* comment;
    const char* text;
};

constexpr ProgramPattern program_patterns[] = {
    {"c", "/* it's \"mine\" */", "#include <stdio.h> | int @f ( int @a ) { return @a * 12 ; }"},
    {"cpp", "// it's mine", "struct @t { int @a ; } ; int @f ( @t * @b ) { return @b -> @a + 12 ; }"},
    {"java", "/** Mine. */", "import java.util.*; class @t { int @f ( int [ ] @a ) { return @a [ 12 ] ; } }"},
    {"javascript", "// it's mine", "const @f = ( @a , @b ) => `sum:${@a}` + @b / 12 ;"},
    {"python", "# it's mine", "def @f ( @a , @b ) : |> @c = @a // 12 |> return f'{@c}:{@b}'"},
    {"go", "// it's mine", "package main | func @f ( @a int ) int { |> return @a % 12 | }"},
    {"rust", "/// Mine.", "fn @f ( @a : i64 ) { let @b = @a + 12 ; println ! ( \"{@b}\" ) ; }"},
};

std::string in_random_disguise(const ProgramPattern& pattern, Random& random) {
    std::string text = pattern.text;
    for (const char* name : {"@a", "@b", "@c", "@f", "@t"})
        text = replace_all(text, name, fmt::format("{}_{}", name + 1, random.below(1000)));
    const std::string line_end = random.one_in(2) ? "\n" : "\r\n";
    const std::string indent = random.pick(std::vector{"\t", "  ", "    "});
    const auto line_break = [&] {
        return (random.one_in(2) ? fmt::format(" {}", pattern.comment) : "") + line_end +
               (random.one_in(3) ? line_end : "");
    };
    const bool breaks_anywhere = text.find("|>") == std::string::npos;
    std::string disguised = line_break();
    for (const std::string_view word : split(text, ' ')) {
        if (word.starts_with('|')) {
            disguised += line_break() + (word == "|>" ? indent : "");
        } else {
            const bool breaks = breaks_anywhere && !word.starts_with('#') && random.one_in(4);
            disguised += std::string(word) + (breaks ? line_break() : std::string(1 + random.below(3), ' '));
        }
    }
    return disguised;
}

ComparedProgram disguised_program(std::size_t number, const ProgramPattern& pattern, Random& random) {
    return {fmt::format("student-{:03}", number),
            &toolchain::family_named(pattern.language).syntax(),
            {{fmt::format("file{}", random.below(1000)), in_random_disguise(pattern, random)}}};
}

TEST_CASE("copies with other layout, comments and names are always listed, however short or common") {
    Random random(21);
    for (const ProgramPattern& pattern : program_patterns) {
        CAPTURE(pattern.text);
        for (int round = 0; round < 10; ++round) {
            Programs programs = honest_class(random.below(4), random);
            const std::size_t first = programs.size();
            std::string expected;
            for (std::size_t copies = 2 + random.below(8); copies > 0; --copies) {
                if (programs.size() > first)
                    expected += fmt::format("student-{:03} student-{:03} 1.00\n", first, programs.size());
                programs.push_back(disguised_program(programs.size(), pattern, random));
            }
            const std::string changed = replace_all(pattern.text, "12", "13");
            programs.push_back(disguised_program(
                programs.size(), {pattern.language, pattern.comment, changed.c_str()}, random));
            random.shuffle(programs);
            CHECK(pairs_text(programs) == expected);
        }
    }
}

TEST_CASE("the starter is no copy, in any disguise") {
    Random random(22);
    for (const ProgramPattern& pattern : program_patterns) {
        CAPTURE(pattern.text);
        Programs programs;
        while (programs.size() < 5) programs.push_back(disguised_program(programs.size(), pattern, random));
        CHECK(pairs_text(programs, {disguised_program(0, pattern, random)}) == "");
    }
}

TEST_CASE("the same small change to the starter is a copy, but files without code are none") {
    const std::string starter = "def total(items):\n    pass\n";
    const std::string changed = replace_all(starter, "pass", "return sum(items)");
    CHECK(pairs_text({python_program(0, changed), python_program(1, changed), python_program(2, "# later\n"),
                      python_program(3, "# later\n")},
                     {python_program(0, starter)}) == "student-000 student-001 1.00\n");
}

TEST_CASE("a plain copy may reorder files, change quotes, and give one name two new names") {
    Programs programs{python_program(0, ""), python_program(1, "")};
    programs[0].files = {{"a.py", "def f(n):\n    return n\ndef g(n):\n    return -n\n"},
                         {"b.py", "print('it\\'s')\n"}};
    programs[1].files = {{"c.py", "\nprint(\"it's\")\n"},
                         {"d.py", "def f(a): return a\ndef g(b): return -b\n"}};
    const std::vector<SimilarPair> pairs = find_similarities(programs, {}).pairs;
    REQUIRE(pairs.size() == 1);
    std::string lines;
    for (const auto& [left, right] : pairs[0].passages) {
        lines += fmt::format("{}:{}-{} {}:{}-{}, ", left.file, left.first, left.last, right.file, right.first,
                             right.last);
    }
    CHECK(lines == "0:1-4 1:1-2, 1:1-1 0:2-2, ");
}

TEST_CASE("short programs with different strings are no plain copies") {
    CHECK(pairs_text({python_program(0, "print('a b')"), python_program(1, "print('ab')")}) == "");
}

TEST_CASE("the limit on pairs leaves out no plain copy") {
    Random random(23);
    Programs programs = honest_class(10, random);
    for (std::size_t number = 0; number < 10; ++number)
        programs.push_back(python_program(10 + number, programs[number].files[0].text));
    CHECK(find_similarities(programs, {}, {.max_pairs = 3}).pairs.size() == 10);
}

/// The table of a user whose languages.json has this text.
toolchain::LanguageTable table_with(const std::string& json) {
    const TempDir settings;
    write_file(settings.path() / "judge/languages.json", json);
    const char* old = std::getenv("XDG_CONFIG_HOME");
    const std::string restored = old == nullptr ? "" : old;
    ::setenv("XDG_CONFIG_HOME", settings.path().c_str(), 1);
    toolchain::LanguageTable table;
    ::setenv("XDG_CONFIG_HOME", restored.c_str(), 1);
    return table;
}

TEST_CASE("a language that is like Python is compared as Python") {
    const toolchain::LanguageTable table =
        table_with(R"({"languages": [{"id": "snake", "like": "python", "extensions": [".snake"]}]})");
    const ComparedProgram copy{
        "student-001", &table.syntax_of("snake", "a.snake"), {{"a.snake", "# it's mine\nprint(m // 2)\n"}}};
    CHECK(pairs_text({python_program(0, "print(n // 2)\n"), copy}) == "student-000 student-001 1.00\n");
}

}  // namespace
}  // namespace judge::classroom
