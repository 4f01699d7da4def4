#include <doctest/doctest.h>

#include "base/random.hpp"
#include "classroom/intake/attempt_date.hpp"
#include "classroom/intake/file_names.hpp"
#include "classroom/intake/gradescope_metadata.hpp"
#include "classroom/intake/roster.hpp"

using namespace judge;
using namespace judge::classroom;

TEST_CASE("a repeated upload's mark is taken off each part of a path") {
    CHECK(version_of("hw (2).zip/Main-1.java").original == "hw.zip/Main.java");
    CHECK(version_of("sol-3.cpp.txt").original == "sol.cpp.txt");
    CHECK(version_of("a-0a1b2c3d-1111-4222-8333-444455556666.py").original == "a.py");
    CHECK(version_of("a-10.py").numbers > version_of("a-9.py").numbers);
    for (const char* name : {"part-2.py", "student-01.py", "hw-2026.py", "-1.py", "(1)"})
        CHECK(version_of(name).original == name);
}

TEST_CASE("Canvas's ids are told from digits in the name and in the file") {
    const auto read = [](const char* part) {
        const SiteName name = parse_site_name(Site::canvas, part).value();
        return name.student + '|' + name.id + '|' + name.file;
    };
    CHECK(read("student_01_4021_998877_main.py") == "student_01|4021|main.py");
    CHECK(read("student_12_4021_998877_main.py") == "student_12|4021|main.py");
    CHECK(read("one_4021_998877_20260309_1_a.py") == "one|4021|20260309_1_a.py");
    CHECK(read("one_LATE_4021_text.html") == "one|4021|text.html");
    CHECK_FALSE(parse_site_name(Site::canvas, "one_4021_main.py"));
}

TEST_CASE("dates of attempts are read in many locales") {
    for (const char* date :
         {"Mar 9, 2026 905 PM", "March 9, 2026 9:05\u202fp.m.", "9 mars 2026 21 h 05", "9. März 2026 2105",
          "2026-03-09-21-05-00", "9 de marzo de 2026 21.05", "3-9-2026 905 PM"}) {
        CAPTURE(date);
        CHECK(attempt_rank(date, DateOrder::month_first) == 20260309210500);
    }
    CHECK(attempt_rank("Mar 9, 2026 1205 AM", DateOrder::month_first) == 20260309000500);
    CHECK(attempt_rank("3-9-2026", DateOrder::day_first) == 20260903000000);
    CHECK_FALSE(attempt_rank("9 maaliskuuta", DateOrder::day_first));
}

TEST_CASE("Gradescope's metadata may use aliases and binary names") {
    const auto found = read_gradescope_metadata(
        "submission_1:\n  :submitters:\n  - &1\n    :name: !binary w4lsw6h2ZQ==\n    :sid:\n    :email: e\n"
        "submission_2:\n  :results: {name: other}\n  :submitters:\n  - *1\n");
    REQUIRE(found.at("submission_2").submitters.size() == 1);
    CHECK(found.at("submission_2").submitters[0].name == "Élève");
    CHECK(found.at("submission_2").submitters[0].email == "e");
}

TEST_CASE("every file of any download is some student's, or is listed") {
    const std::vector<std::string> parts{"a",
                                         "b.zip",
                                         "main.py",
                                         "total",
                                         "README.md",
                                         "x_1_22_a.py",
                                         "submission_3",
                                         "index.html",
                                         "N_4_assignsubmission_file_a.py",
                                         "H_u_attempt_2026-03-09-21-05-00_a.py",
                                         "1-2 - N - Mar 9, 2026 - a.py",
                                         "a_total.py"};
    Spool spool;
    Random random(1);
    for (int round = 0; round < 2000; ++round) {
        std::vector<Item> items;
        for (auto count = random.between(1, 5); count > 0; --count) {
            std::string path;
            for (auto depth = random.between(0, 3); depth > 0; --depth) path += random.pick(parts) + '/';
            items.push_back({Item::Kind::source, path + (random.one_in(2) ? "z.py" : "y_5_66_z.py")});
        }
        const Roster roster = make_roster(items, spool, "class", {"total"});
        std::size_t placed = roster.ignored.size();
        for (const Student& student : roster.students) placed += student.uploads.size();
        CAPTURE(items[0].path);
        REQUIRE(placed == items.size());
    }
}
