#include "classroom/gradebook/csv.hpp"

#include <doctest/doctest.h>

#include <array>

#include "base/random.hpp"

namespace judge::classroom {
namespace {

std::string random_cell(Random& random) {
    constexpr std::array pieces{"a", "\u00E9", ",", ";", "\t", "\"", "\n", "\r\n", " ", "=", "7"};
    std::string cell;
    for (auto count = random.below(5); count > 0; --count) cell += random.pick(pieces);
    return cell;
}

TEST_CASE("a CSV file is written as Excel expects") {
    CsvWriter writer;
    writer.text("Zo\u00E9")
        .text("a, \"b\"")
        .text("")
        .number(7.5)
        .number(100)
        .number(2.0 / 3)
        .number(-0.001)
        .end_row();
    writer.text("two\nlines").text("bad\xFF\x1B").number(-2).end_row();
    CHECK(writer.bytes() ==
          "\uFEFFZo\u00E9,\"a, \"\"b\"\"\",,7.5,100,0.67,0\r\n\"two\nlines\",bad\uFFFD,-2\r\n");
}

TEST_CASE("users' text never becomes a formula") {
    CHECK(CsvWriter().text("=1+1").text("+1").text("-1").text("@a").text("\1=1").bytes() ==
          "\uFEFF'=1+1,'+1,'-1,'@a,'=1");
    CHECK(defuse_formula(" \t=1") == " \t'=1");
    CHECK(defuse_formula("a;=1") == "a;'=1");
    CHECK(defuse_formula("student-01 - a=b") == "student-01 - a=b");
}

TEST_CASE("a sheet's cells are read through quotes, and keep their lines") {
    const CsvSheet sheet("a;\"b;\"\"\r\nc\"; \"d\"\r\n\r\n5\" disk;\rlast", ';');
    REQUIRE(sheet.rows() == 4);
    CHECK(sheet.cell(0, 1) == "b;\"\r\nc");
    CHECK(sheet.cell(0, 2) == "d");
    CHECK(sheet.cell(0, 3) == "");
    CHECK(sheet.cell(2, 0) == "5\" disk");
    CHECK(sheet.line(3) == 5);
    CHECK_THROWS_WITH(CsvSheet("a\nb,\"c\nd", ','), "line 2: a quote is never closed");
}

TEST_CASE("changed cells keep their quotes and the encoding, and short rows grow") {
    CHECK(CsvSheet("\"\",b\nc", ',')
              .with_cells({{{0, 0}, "1"}, {{0, 1}, "2,5"}, {{1, 2}, "3"}, {{1, 4}, "4"}}) ==
          "\"1\",\"2,5\"\nc,,3,,4");
    CHECK(CsvSheet("\xE9\x81,b", ',').with_cells({{{0, 1}, "\u00E8\u5B66"}}) == "\xE9\x81,\xE8?");
}

TEST_CASE("what is written is read back, and changing one cell changes no other") {
    const std::vector<Encoding> encodings{
        {}, {"UTF-8", "\uFEFF"}, {"UTF-16LE", "\xFF\xFE"}, {"UTF-16BE", "\xFE\xFF"}, {"WINDOWS-1252", ""}};
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        CsvWriter writer;
        std::array<std::array<std::string, 3>, 3> cells;
        for (auto& row : cells) {
            for (std::string& cell : row) {
                const std::string text = random_cell(random);
                writer.text(text);
                cell = defuse_formula(text);
            }
            writer.end_row();
        }
        const std::string bytes = encode(writer.bytes().substr(3), random.pick(encodings)).value();
        const CsvSheet sheet(bytes, ',');
        CHECK(sheet.with_cells({}) == bytes);
        const CsvSheet::Place place{random.below(3), random.below(3)};
        const std::string value = cells[place.first][place.second] = random_cell(random);
        const CsvSheet changed(sheet.with_cells({{place, value}}), ',');
        REQUIRE(changed.rows() == 3);
        for (std::size_t at = 0; at < 9; ++at) CHECK(changed.cell(at / 3, at % 3) == cells[at / 3][at % 3]);
    }
}

}  // namespace
}  // namespace judge::classroom
