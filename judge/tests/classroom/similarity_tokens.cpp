#include <doctest/doctest.h>

#include <algorithm>

#include "base/random.hpp"
#include "classroom/similarity/fingerprints.hpp"
#include "classroom/similarity/likely_pairs.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::classroom {
namespace {

std::vector<std::uint64_t> grams_of(const char* language, const std::string& text) {
    return hash_grams({"", &toolchain::family_named(language).syntax(), {{"file", text}}}).grams;
}

void check_same_grams(const char* language, const char* original, const char* disguised) {
    CAPTURE(language);
    CHECK(distinct_grams(grams_of(language, original)).size() > 3);
    CHECK(grams_of(language, original) == grams_of(language, disguised));
}

TEST_CASE("names, layout, comments and imports change no gram, in any language") {
    check_same_grams(
        "cpp",
        "#include <vector>\nint sum(const std::vector<int>& v) { int s = 0; for (int x : v) s += x; return "
        "s; }",
        "#include <bits/stdc++.h>\nusing namespace std;\n// it's mine\nlong long add(vector<long>& "
        "items)\n{\n"
        "  auto n = 0;\n  for (auto i : items) {\n    n += i; /* \" */\n  }\n  return (n);\n}\n");
    check_same_grams("c", "void set(struct n *p, int left) { if (p) p->left = left; else puts(\"// no\"); }",
                     "#include <stdio.h>\nstatic void put(struct t *q, int a) {\n if (q) { q->left = a; }\n "
                     "else { puts(\"a\" \"b\"); } }");
    check_same_grams("python", "def f(a, b):\n    return [x // 2 for x in a if x > b] + g(a, 'x')\n",
                     "import os\nfrom a import (\n    b,\n)\ndef half(\n\titems, "
                     "low,\n):\n\tr'''Halves.\n\tAll.'''\n\t# so\n"
                     "\treturn ([i // 2 for i in items\n if i > low] + \\\n more(items, f\"y\"))\n");
    check_same_grams("java", "class A { int f(int[] a) { while (a[0] > 100) a[0]--; return a[1]; } }",
                     "package p;\nimport java.util.*;\npublic final class B {\n /** Mine. */\n private "
                     "static long g(final long[] xs) {\n"
                     " while (xs[0] > 999) { xs[0]--; }\n return xs[1];\n }\n}");
    check_same_grams("javascript", "function f(a) { var n = a.split(/\"/); return n.map(x => x + 'a'); }",
                     "import fs from 'fs'\nexport function g(s) {\n  const parts = s.split(/\"/) // quotes\n "
                     " return parts.map((p) => p + `b`)\n}");
    check_same_grams("rust", "fn f<'a>(v: &'a [i64]) -> i64 { let s = v[0]; s + v[1] }",
                     "use std::{\n io,\n fmt,\n};\n/// Mine.\npub fn g<'x>(\n  w: &'x [u32],\n) -> u32 {\n  "
                     "let mut t = w[0];\n  t + w[1]\n}");
    check_same_grams(
        "go", "package main\nfunc f(a []int) int { s := 0; for _, x := range a { s += x }; return s }",
        "package main\n\nimport (\n\t\"fmt\"\n)\n\n// Mine.\nfunc sum(v []int64) int64 {\n\tn := 0\n"
        "\tfor _, e := range v {\n\t\tn += e\n\t}\n\treturn n\n}\n");
}

TEST_CASE("grams tell apart which name is used where, and languages") {
    const std::string text = "a[i] = a[j] + a[k] * a[i]";
    CHECK(grams_of("c", text) != grams_of("c", "a[i] = b[i] + c[i] * d[i]"));
    CHECK(grams_of("c", text) != grams_of("java", text));
    CHECK(grams_of("c", text) == grams_of("cpp", text));
}

TEST_CASE("any text has grams, up to the limit") {
    Random random(5);
    const std::vector pieces{"\"", "'", "`",       "/*", "//", "#",    "\\", "\n", "(",
                             "}",  "R", "import ", "a",  "1",  "\xFF", "/",  ":"};
    for (int round = 0; round < 300; ++round) {
        std::string text;
        for (auto count = random.below(60); count > 0; --count) text += random.pick(pieces);
        const GramSequence sequence =
            hash_grams({"",
                        &toolchain::family_named(random.pick(toolchain::family_names())).syntax(),
                        {{"file", text}}});
        for (const TokenPlace& place : sequence.places)
            CHECK(place.line <= 1 + std::count(text.begin(), text.end(), '\n'));
    }
    CHECK(grams_of("c", std::string(2 * max_compared_tokens, '+')).size() == max_compared_tokens);
}

TEST_CASE("winnowing keeps a gram of every shared window, and not many more") {
    Random random(6);
    for (int round = 0; round < 200; ++round) {
        std::vector<std::uint64_t> left(100), right(100);
        for (auto* side : {&left, &right})
            std::generate(side->begin(), side->end(), [&] { return random.next(); });
        const auto start = [&] { return random.between(0, 100 - winnow_window); };
        const auto from = left.begin() + start();
        std::copy_n(from, winnow_window, right.begin() + start());
        CHECK(count_shared(winnow(left), winnow(right)) >= 1);
        CHECK(winnow(left).size() < 55);
    }
}

TEST_CASE("the pairs to compare grow with the class, even when everyone shares something") {
    std::vector<Fingerprints> programs;
    for (std::uint64_t index = 0; index < 2000; ++index) programs.push_back({1, 2, 3, 100 + index % 1000});
    const auto pairs = find_candidate_pairs(programs);
    CHECK(pairs.size() <= 10 * programs.size());
    for (std::size_t index = 0; index < 1000; ++index)
        CHECK(std::binary_search(pairs.begin(), pairs.end(), std::pair{index, index + 1000}));
}

}  // namespace
}  // namespace judge::classroom
