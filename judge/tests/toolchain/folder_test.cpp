// Sources of several files, and compile errors.

#include <doctest/doctest.h>

#include "workshop.hpp"

namespace judge::toolchain::tests {
namespace {

std::string output_of(std::vector<SourceFile> files) {
    const Execution execution = run_raw(std::move(files));
    return execution.answer ? execution.output : execution.message + "\n" + execution.log;
}

TEST_CASE("a folder is built round its entry, without tests and drafts") {
    CHECK(output_of({{"a_test.c", "int main() { return 1; }"},
                     {"lib/one.c", "int one() { return 1; }"},
                     {"prog.c",
                      "#include <stdio.h>\n#include \"two.c\"\nint one();\nint main() { printf(\"%d\", one() "
                      "+ two()); }"},
                     {"stdio.h", "#error not the library's"},
                     {"two.c", "int two() { return 2; }"}}) == "3");
    CHECK(output_of({{"code.py", "ONE = 1\nif __name__ == '__main__': print('no')"},
                     {"draft.py", "def broken(:"},
                     {"heapq.py",
                      "import heapq\nfrom code import ONE\nfrom lib.two import TWO\nprint(heapq.nlargest(1, "
                      "[ONE + TWO]))"},
                     {"lib/two.py", "TWO = 2"}}) == "[3]\n");
    CHECK(output_of({{"AppTest.java", "import org.junit.Test; class AppTest {}"},
                     {"app.java",
                      "package a.b; import c.One; public class App { static class In {"
                      " public static void main(String[] a) { System.out.print(One.ONE + \"é\"); } } }"},
                     {"one.java", "package c; public class One { public static int ONE = 1; }"}}) == "1é");
    CHECK(output_of({{"app.js", "console.log(require('./one') + 2)"}, {"one.js", "module.exports = 1"}}) ==
          "3\n");
    CHECK(output_of({{"app.js", "import { one } from './one.js'; console.log(one)"},
                     {"one.js", "export const one = 1"}}) == "1\n");
    CHECK(output_of({{"one.rs", "pub const ONE: i32 = 1;"},
                     {"prog.rs", "mod one; fn main() { print!(\"{}\", one::ONE); }"}}) == "1");
    CHECK(output_of({{"go.mod", "module example.test/app\n\ngo 1.99\n"},
                     {"main.go",
                      "package main\nimport (\"fmt\"; \"example.test/app/one\")\nfunc main() { "
                      "fmt.Print(one.One + two) }"},
                     {"one/one.go", "package one\nconst One = 1"},
                     {"two.go", "package main\nconst two = 2"}}) == "3");
}

TEST_CASE("the function may be in any file of a folder") {
    const auto program =
        must_build(request_for({{"main.cpp", "#include \"sol.hpp\"\nint main() { return solve_it(1); }"},
                                {"one.cpp", "#include \"sol.hpp\"\nint one() { return 1; }"},
                                {"sol.hpp", "int one();\ninline int solve_it(int n) { return n + one(); }"}},
                               Style::function, signature_of("n: int -> int")));
    const Execution execution =
        program->run(value::Value(value::Value::Items{value::Value(std::int64_t{4})}), patient);
    CHECK((execution.answer == value::Value(std::int64_t{5})));
}

TEST_CASE("a jury finds its root and its own folder, after the standard library") {
    const auto run_jury = [](std::vector<SourceFile> files) {
        BuildRequest request = request_for(std::move(files));
        request.entry = request.source.files[0].path;
        request.author = Author::problem;
        return must_build(request)->run(value::Value(""), patient).output;
    };
    CHECK(run_jury({{"p/jury.cpp",
                     "#include <cstdio>\n#include <judge/a.hpp>\n#include \"common/b.hpp\"\n"
                     "extern int d;\nint main() { std::printf(\"%d\", a + b + c + d); }"},
                    {"judge/a.hpp", "int a = 1;"},
                    {"common/b.hpp", "#include \"c.hpp\"\nint b = 2;"},
                    {"p/c.hpp", "int c = 3;"},
                    {"p/d.cpp", "int d = 4;"},
                    {"p/main.cpp", "int main() {}"}}) == "10");
    CHECK(run_jury({{"p/jury.py",
                     "import json, sdk, own\nfrom common import b\nprint(json.dumps([sdk.A, b.B, own.C]))"},
                    {"sdk.py", "A = 1"},
                    {"common/b.py", "B = 2"},
                    {"p/own.py", "C = 3"},
                    {"p/json.py", ""}}) == "[1, 2, 3]\n");
}

TEST_CASE("two likely entries are refused by name") {
    CHECK_HAS(compile_error(request_for({{"a.py", "print(1)"}, {"b.py", "print(2)"}})),
              "a.py and b.py could each be");
}

TEST_CASE("a program without a main is told so") {
    CHECK(compile_error(request_for({{"a.c", "int f() { return 1; }"}})) ==
          "a.c: error: the program has no main function\n");
    CHECK_HAS(
        compile_error(request_for({{"a.java", "class A {}"}}, Style::program, signature_of("n: int -> int"))),
        "or in function style define\n\n    static long solveIt(long n)");
}

TEST_CASE("compile errors give the user's file and line") {
    for (const SourceFile& file :
         std::vector<SourceFile>{{"-my sol.C.txt", "\nint main() { return x; }"},
                                 {"-my sol.CPP", "\nint main() { return x; }"},
                                 {"-my sol.py.txt", "\ndef f(:"},
                                 {"-my sol.JAVA", "\npublic class A { int x = y; }"},
                                 {"-my sol.js.txt", "\nlet let = 1;"},
                                 {"-my sol.RS", "\nfn main() { x }"},
                                 {"-my sol.go.txt", "package main\nfunc main() { x }"}}) {
        const std::string log = compile_error(request_for({file}));
        CHECK_HAS(log, file.path + ":2");
        CHECK_LACKS(log, "judge");
    }
}

TEST_CASE("a syntax error in an imported file is a compile error") {
    CHECK_HAS(compile_error(request_for({{"main.js", "require('./b')"}, {"b.js", "let let;"}})), "b.js:1");
    CHECK_HAS(compile_error(request_for({{"main.py", "import b"}, {"b.py", "def"}})), "b.py:1");
}

TEST_CASE("a program is static unless one of its names would replace the C library's") {
    const auto with = [](const std::string& name, const std::string& definitions) {
        return output_of(
            {{name, "#include <sys/auxv.h>\n#include <stdio.h>\n" + definitions +
                        "\nint main() { printf(getauxval(AT_BASE) ? \"dynamic\" : \"static\"); }"}});
    };
    CHECK(with("a.cpp", "#include <time.h>\nint total; int read() { int getenv = 1; return getenv; }") ==
          "static");
    CHECK(with("a.cpp", "int getenv, qsort, strtol;") == "dynamic");
    CHECK(with("a.c", "int getenv(int at) { return at; }") == "dynamic");
}

}  // namespace
}  // namespace judge::toolchain::tests
