#include "classroom/gradebook/gradebook.hpp"

#include <doctest/doctest.h>

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/random.hpp"
#include "base/strings.hpp"
#include "classroom/gradebook/comments.hpp"
#include "classroom/gradebook/moodle_words.hpp"

namespace judge::classroom {
namespace {

struct GradedStudent {
    std::string name;
    std::string id;
    std::optional<double> total;
    double maximum = 100;
    std::string comment;
};

using Graded = std::vector<GradedStudent>;

std::string canvas_sheet(std::string_view first = "", std::string_view second = "",
                         std::string_view third = "") {
    return fmt::format(
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (700),Huffman (701),Final Score (2026)\n"
        ",,,,,,Manual Posting,\n"
        "    Points Possible,,,,,10.00,20.00,(read only)\n"
        "\"Student-01, Zo\u00E9\",41,S1,s01@example.edu,A,9.50,{},\n"
        "\"Student-02, Twin\",42,S2,s02@example.edu,A,8,{},\n"
        "\"Student-02, Twin\",43,S3,s03@example.edu,B,,{},\n",
        first, second, third);
}

std::string moodle_sheet(std::string_view first, std::string_view first_comment, std::string_view second,
                         std::string_view second_comment) {
    return fmt::format(
        "\uFEFFIdentifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum Grade\",\"Grade can be "
        "changed\","
        "\"Last modified (submission)\",\"Last modified (grade)\",\"Feedback comments\"\r\n"
        "\"Participant 51\",student-01,s01@example.edu,Submitted,{},12.50,Yes,\"9 March 2026, 9:05 "
        "PM\",-,{}\r\n"
        "\"Participant 52\",student-02,s02@example.edu,Submitted,{},12.50,No,-,-,\"{}\"\r\n",
        first, first_comment, second, second_comment);
}

FilledGradebook fill_sheet(std::string_view sheet, const Graded& students, std::string_view column = "") {
    const Gradebook gradebook = Gradebook::parse(sheet, "sheet.csv", {std::string(column)});
    std::vector<Submitter> submitters;
    std::vector<GradebookEntry> entries;
    for (const GradedStudent& each : students) {
        submitters.push_back({each.name, each.id});
        entries.push_back({.total = each.total, .maximum = each.maximum, .comments = {each.comment}});
    }
    return gradebook.fill(entries, gradebook.match(submitters));
}

std::string sheet_refusal(std::string_view sheet, std::string_view column = "") {
    try {
        return "took " + Gradebook::parse(sheet, "sheet.csv", {std::string(column)}).column();
    } catch (const InputError& error) {
        return error.what();
    }
}

TEST_CASE("a Canvas sheet is filled in by id, scaled to its maximum") {
    const FilledGradebook filled = fill_sheet(
        canvas_sheet(),
        {{"student02twin", "43", 100, 300}, {"anon", "41", 0, 300, "no place"}, {"gone", "99", 1}});
    CHECK(filled.bytes == canvas_sheet("0", "", "6.67"));
    CHECK(filled.filled == 2);
    CHECK(filled.only_in_class == std::vector<std::size_t>{2});
    REQUIRE(filled.only_in_sheet.size() == 1);
    CHECK(filled.only_in_sheet[0].id == "42");
    REQUIRE(filled.warnings.size() == 1);
    CHECK(filled.warnings[0].starts_with("that column was taken because"));
}

TEST_CASE("excused and ungraded students are left alone, and a replaced grade is reported") {
    const FilledGradebook filled = fill_sheet(canvas_sheet("EX", "3.00", "4.00"),
                                              {{"", "41", 50}, {"", "42", 50}, {"", "43"}}, "huffman");
    CHECK(filled.bytes == canvas_sheet("EX", "10", "4.00"));
    CHECK(join(filled.warnings, "\n") ==
          "line 4: \"Student-01, Zo\u00E9\" is excused, so no grade was written\n"
          "line 5: \"Student-02, Twin\" had the grade \"3.00\", and now has 10");
    CHECK(filled.only_in_sheet.empty());
}

TEST_CASE("other sites' students are matched by a name or login that fits one row") {
    for (const char* name : {"Zo\u00E9 Student-01", "zoe student 01", "student01zoe", "ZOE\u0301_Student01",
                             "s01", "S01@example.edu"})
        CHECK(fill_sheet(canvas_sheet(), {{name, "", 50}}).bytes == canvas_sheet("10"));
    CHECK(fill_sheet(canvas_sheet(), {{"Twin Student-02", "S3", 50}}).bytes == canvas_sheet("", "", "10"));
    // One id in three is the sheet's, by chance.
    CHECK(fill_sheet(canvas_sheet(), {{"s01", "42", 50}, {"s02", "7", 25}, {"x", "8", 5}}).bytes ==
          canvas_sheet("10", "5"));
}

TEST_CASE("a doubtful match writes nothing, and says why") {
    const std::vector<Graded> classes{{{"Twin Student-02", "", 50}},
                                      {{"s01", "", 50}, {"Zoe Student-01", "", 25}},
                                      {{"Zoe Student-01", "99", 50}, {"s02", "42"}},
                                      {{"Zoe Student-01", "42", 50}}};
    for (const Graded& students : classes) {
        const FilledGradebook filled = fill_sheet(canvas_sheet(), students, "701");
        CHECK(filled.bytes == canvas_sheet());
        CHECK(filled.only_in_class.at(0) == 0);
        CHECK(filled.warnings.at(0).ends_with("so no grade was written"));
    }
}

TEST_CASE("the assignment is the one named, or the only one without grades") {
    CHECK(sheet_refusal(canvas_sheet("N/A")) == "took Huffman (701)");
    for (const char* column : {"quiz", "Quiz (700)", "700"})
        CHECK(sheet_refusal(canvas_sheet(), column) == "took Quiz (700)");
    const std::string choices = "; give --gradebook-column one of \"Quiz (700)\", \"Huffman (701)\"";
    CHECK(sheet_refusal(canvas_sheet("1")) == "sheet.csv: it has several assignments" + choices);
    CHECK(sheet_refusal(canvas_sheet(), "Exam") == "sheet.csv: no assignment is called \"Exam\"" + choices);
    CHECK(sheet_refusal(replace_all(canvas_sheet(), "Huffman", "Quiz"), "Quiz")
              .starts_with("sheet.csv: several assignments"));
}

TEST_CASE("a column with zeros or a few grades may still be the one that is meant") {
    for (const char* quiz : {"A,0,", "A,,"})
        CHECK(sheet_refusal(replace_all(canvas_sheet(), "A,8,", quiz))
                  .starts_with("sheet.csv: it has several assignments"));
}

TEST_CASE("the judge's earlier scores in a comment are replaced, and all else stays") {
    const auto updated = [](std::string_view old) {
        return updated_comment(old, {"a-b: 7 of 10", "c: 1 of 5 (late)"}, {"Good"}, true);
    };
    const std::string now = "a-b: 7 of 10, c: 1 of 5 (late)";
    CHECK(updated("") == now + "<br>Good");
    CHECK(updated("<p>See me. a-b: 4.5 of 10 (adjusted), c: 0 of 5. Good</p>") ==
          "<p>See me. " + now + ". Good</p>");
    CHECK(updated("a-b: 1 of 10<br>style: 3 of 5<br>a-b: 2 of 10") == now + "<br>style: 3 of 5<br>Good");
    CHECK(updated("logic: 3 of 5") == "logic: 3 of 5<br>" + now + "<br>Good");
}

TEST_CASE("Moodle's status is read in several languages") {
    for (const char* late :
         {"Submitted for grading - 2 days 3 hours late", "Zur Bewertung abgegeben - 2 Tage 3 Stunden zu spät",
          "Remis pour évaluation - en retard de 2 jours 3 heures",
          "Enviado para calificar - 2 días 3 horas después"})
        CHECK_MESSAGE(read_moodle_status(late).late_days == 3, std::string(late));
    CHECK(read_moodle_status("Submitted for grading - 5 mins 3 secs late - Graded").late_days == 1);
    CHECK(read_moodle_status("Submitted for grading - Graded").late_days == 0);
    CHECK(read_moodle_status("Brouillon (non remis)").is_draft);
    CHECK(read_moodle_status("Submitted for grading - Extension granted until: 12 March 2026").has_extension);
}

TEST_CASE("Canvas's other shapes are read") {
    const std::string sheet =
        "LastName,FirstName,ID,Section,A (1)\n    Points Possible,,,,\"1,000.00\"\nb,a,7,X,";
    CHECK(fill_sheet(sheet, {{"a b", "", 12.55}}).bytes == sheet + "125.5");
    const std::string from_excel = "sep=;\rStudent;ID;Section;A (1)\rZo\xE9;7;X;";
    CHECK(fill_sheet(from_excel + "\rPoints Possible;;;5", {{"", "7", 50}}).bytes ==
          from_excel + "2,5\rPoints Possible;;;5");
}

TEST_CASE("a bad sheet is refused with its cause") {
    const auto refuses = [](const std::string& sheet, std::string_view start) {
        CHECK(sheet_refusal(sheet).substr(0, 11 + start.size()) == "sheet.csv: " + std::string(start));
    };
    refuses("", "it is neither a Canvas");
    refuses("student,id,sum,total,note\nstudent-01,7,50,50,\n", "it has no \"Points Possible\" row");
    refuses("who,a,b,c,d\nstudent-01,7,50,50,x\n", "it is neither a Canvas");
    refuses("PK\3\4", "it is a workbook");
    refuses(replace_all(canvas_sheet(), "20.00", "0.00"),
            "line 3: the points possible for \"Huffman (701)\" are \"0.00\"");
    refuses(replace_all(canvas_sheet(), ",43,", ",42,"), "line 6: the id \"42\" is also on line 5");
    refuses(canvas_sheet("", "", "\"5"), "line 6: a quote is never closed");
    refuses(replace_all(replace_all(moodle_sheet("", "", "", ""), "Maximum Grade", "Scale"), "12.50", "Pass"),
            "line 1: no column holds the maximum grade");
}

TEST_CASE("a Moodle worksheet keeps its comments, and filling it twice changes nothing") {
    const Graded students{{"student-01", "51", 50, 100, "=1+1 <b>\nok"},
                          {"student-02", "52", 100, 100, "All passed."}};
    const FilledGradebook filled = fill_sheet(moodle_sheet("", "", "", "See me"), students);
    CHECK(filled.bytes == moodle_sheet("6.25", "'=1+1 &#60;b&#62;<br>ok", "12.5", "See me<br>All passed."));
    CHECK(filled.warnings == std::vector<std::string>{
                                 "line 3: \"student-02\" has a locked grade, which Moodle will not import"});
    CHECK(fill_sheet(filled.bytes, students).bytes == filled.bytes);
    CHECK(fill_sheet(moodle_sheet("", "", "", "See me"), {{"s02", "", 0}}).bytes ==
          moodle_sheet("", "", "0", "See me"));
}

TEST_CASE("a comment in an unknown code page keeps its bytes") {
    const std::string sheet = moodle_sheet("", "", "", "\x81\xC4\xBF").substr(3);
    CHECK(fill_sheet(sheet, {{"", "52", {}, 100, "\u00E9"}}).bytes ==
          moodle_sheet("", "", "", "\x81\xC4\xBF<br>&#233;").substr(3));
}

TEST_CASE("a Moodle worksheet is read in any language") {
    const std::string german =
        "ID,Name,ID-Nummer,Status,Bewertung,Bestwertung,\u00C4nderbar,Abgabe,Texteingabe,Bewertet,Kommentar\n"
        "Teilnehmer/in51,student-01,1234,Abgegeben,{},\"24,00\",Ja,\"13. M\u00E4rz 2026, 10:15\",42,-,{}\n";
    const auto with = [&](const char* grade, const char* comment) {
        return replace_all(replace_all(german, ",{},", grade), "{}", comment);
    };
    CHECK(fill_sheet(with(",,", ""), {{"student-01", "51", 10, 100, "gut"}}).bytes ==
          with(",\"2,4\",", "gut"));

    // Marked blind, and without comments.
    const std::string japanese =
        "ID,\u72B6\u614B,\u8A55\u70B9,\u6700\u5927,\u5909\u66F4,\u66F4\u65B0\n\u53C2\u52A0\u800551,x,";
    CHECK(fill_sheet(japanese + ",10.00,Yes,-", {{"x", "51", 10, 100, "a"}}).bytes ==
          japanese + "1,10.00,Yes,-");
}

TEST_CASE("rounding never passes the maximum") {
    const std::string sheet = replace_all(moodle_sheet("", "", "", ""), "12.50", "6.66667");
    CHECK(fill_sheet(sheet, {{"", "51", 100}}).bytes.find(",6.66,6.66667,") != sheet.npos);
}

TEST_CASE("however a sheet was saved, only its grades change") {
    const std::vector<Encoding> encodings{
        {}, {"UTF-8", "\uFEFF"}, {"UTF-16LE", "\xFF\xFE"}, {"WINDOWS-1252", ""}};
    Random random(3);
    for (int round = 0; round < 100; ++round) {
        const std::string separator = random.pick(std::vector{",", ";", "\t"});
        const std::string line_end = random.pick(std::vector{"\n", "\r\n", "\r"});
        const Encoding encoding = random.pick(encodings);
        const auto saved = [&](const std::string& sheet) {
            const std::string text = replace_all(replace_all(sheet, ",", separator), "\n", line_end);
            return encode(separator == ";" ? replace_all(text, ".", ",") : text, encoding).value();
        };
        const auto fifths = random.between(0, 100);
        const std::string grade =
            fifths % 5 == 0 ? std::to_string(fifths / 5) : fmt::format("{}.{}", fifths / 5, fifths % 5 * 2);
        CHECK(fill_sheet(saved(canvas_sheet()), {{"", "42", fifths}}).bytes ==
              saved(canvas_sheet("", grade)));
    }
}

TEST_CASE("a mangled sheet is filled in or refused, and nothing worse") {
    Random random(4);
    for (int round = 0; round < 400; ++round) {
        std::string sheet = random.one_in(2) ? canvas_sheet() : moodle_sheet("", "", "", "a");
        for (int cut = 0; cut < 3; ++cut)
            sheet.replace(random.below(sheet.size()), random.below(12),
                          random.pick(std::vector{"", ",", "\"", "\n", "\xE9"}));
        try {
            const FilledGradebook filled = fill_sheet(sheet, {{"s01", "", 50}});
            CHECK((filled.bytes != sheet) == (filled.filled == 1));
        } catch (const InputError& error) {
            CHECK(std::string_view(error.what()).starts_with("sheet.csv: "));
        }
    }
}

}  // namespace
}  // namespace judge::classroom
