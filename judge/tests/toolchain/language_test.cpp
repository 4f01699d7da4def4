#include <doctest/doctest.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "workshop.hpp"

namespace judge::toolchain::tests {
namespace {

std::string table_fault(const std::string& json) {
    const TempDir settings;
    const ScopedVariable variable("XDG_CONFIG_HOME", settings.path());
    write_file(settings.path() / "judge/languages.json", json);
    try {
        LanguageTable();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no fault";
}

std::string styles_of(const std::string& name, const std::string& text) {
    const BuildRequest request = request_for({{name, text}});
    std::string names;
    for (const Style style :
         possible_styles(request.source, *request.language, signature_of("n: int -> int"))) {
        names += style_name(style)[0];
    }
    return names;
}

TEST_CASE("a file's language is told by its extension") {
    const LanguageTable& table = workshop().languages();
    CHECK(table.of_file("SOL.CPP")->id == "cpp");
    CHECK(table.of_file("dir.py/sol.c.TXT")->id == "c");
    CHECK(table.of_file("notes.txt") == nullptr);
    CHECK(table.of_file("dir.py/notes") == nullptr);
    CHECK(table.named("C++").id == "cpp");
    CHECK(table.named("js").id == "javascript");
    CHECK(table.of_source({"x", {{"a.c", ""}, {"a.h", ""}}}).id == "c");
    CHECK_THROWS_AS(table.named("pyhton"), InputError);
    CHECK_THROWS_AS(table.of_source({"x", {{"a.c", ""}, {"a.py", ""}}}), InputError);
}

TEST_CASE("a fault in the user's language table is named") {
    const auto row_fault = [](const std::string& row) {
        return table_fault(R"({"languages": [)" + row + "]}");
    };
    CHECK_HAS(table_fault("{"), "languages.json");
    CHECK_HAS(table_fault(R"({"format": 2})"), "format");
    CHECK_HAS(row_fault("3"), "\"id\"");
    CHECK_HAS(row_fault(R"({"id": "cpp", "flag": []})"), "did you mean 'flags'");
    CHECK_HAS(row_fault(R"({"id": "cpp", "time_factor": 0})"), "language 'cpp'");
    CHECK_HAS(row_fault(R"({"id": "cpp", "run": ["{progam}"]})"), "unknown placeholder {progam}");
    CHECK_HAS(row_fault(R"({"id": "cpp", "extensions": ["cpp"]})"), "is not an extension");
    CHECK_HAS(row_fault(R"({"id": "ruby", "tool": ["ruby"]})"), "\"run\"");
    CHECK_HAS(row_fault(R"({"id": "pypy", "like": "pyhton"})"), "\"like\"");
    CHECK(row_fault(R"({"id": "pypy", "like": "python", "tool": ["pypy3"]})") == "no fault");
}

TEST_CASE("the style is told by the text, whatever comments and strings say") {
    CHECK(styles_of("a.cpp", "int solve_it(int n) { return n; } // int main() {}") == "f");
    CHECK(styles_of("a.cpp", "auto solveIt(int n) -> int { return 1'0; } int main() {}") == "fp");
    CHECK(styles_of("a.cpp", "auto s = R\"x(\n solve_it() {} )\" )x\"; /* solve_it() {} */ int main() {}") ==
          "p");
    CHECK(styles_of("a.cpp", "int main() { int solve_it = 1; return solve_it - 1; }") == "p");
    CHECK(styles_of("a.cpp", "") == "f");
    CHECK(styles_of("a.c", "int solve_it(int n) { return n; }") == "p");
    CHECK(styles_of("a.py", "def solve_it(n):\n    print('input()')\n    return n") == "f");
    CHECK(styles_of("a.py", "def solve_it(n): return n\nif __name__ == '__main__': print(1)") == "fp");
    CHECK(styles_of("a.py", "'''\ndef solve_it(n):\n'''\nprint(1)") == "p");
    CHECK(styles_of("a.py", "def misnamed(n):\n    return n") == "f");
    CHECK(styles_of("a.py", "x = [0] * 10") == "p");
    CHECK(styles_of("a.java", "class A { long solveIt(long n) { return n; } }") == "f");
    CHECK(styles_of("a.java", "class A { public static void main(String[] a) { solveIt(1); } }") == "p");
    CHECK(styles_of("a.js", "const mark = /['`]/; const solveIt = (n) => n;") == "f");
    CHECK(styles_of("a.js", "console.log(`\nfunction solveIt() {}`)") == "p");
}

TEST_CASE("a folder's source files are read, and its clutter is not") {
    const TempDir folder;
    for (const char* name : {"main.cpp", "lib/a.h", "notes.pdf", ".git/x.c", "__MACOSX/main.cpp",
                             "out/CMakeCache.txt", "out/id.c"}) {
        write_file(folder.path() / name, "\xEF\xBB\xBFtext\r\n");
    }
    fs::create_symlink(folder.path() / "main.cpp", folder.path() / "link.cpp");
    const Source source = read_source(folder.path());
    REQUIRE(source.files.size() == 2);
    CHECK(source.files[0].path == "lib/a.h");
    CHECK(source.files[1].text == "text\n");

    write_file(folder.path() / "large.cpp", std::string(max_source_bytes, ' '));
    CHECK_THROWS_AS(read_source(folder.path()), InputError);
    CHECK_THROWS_AS(read_source(folder.path() / "absent.cpp"), InputError);
}

TEST_CASE("a path that leaves the source is refused") {
    CHECK_THROWS_AS(workshop().build(request_for({{"../a.py", ""}})), InputError);
}

}  // namespace
}  // namespace judge::toolchain::tests
