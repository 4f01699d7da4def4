#include "classroom/intake/documents.hpp"

#include <doctest/doctest.h>

#include "classroom/intake/attempt_date.hpp"

namespace judge::classroom {
namespace {

TEST_CASE("a notebook gives its code cells, without the notebook's own commands") {
    const auto code = notebook_code(R"json({"metadata": {"kernelspec": {"language": "Python"}}, "cells": [
        {"cell_type": "markdown", "source": "# Title"},
        {"cell_type": "code", "source": ["!pip install x\n", "if a:\n", "  %time f()\n", "b = (7\n", "  % 2)"]},
        {"cell_type": "code", "source": "%%bash\nls"}]})json");
    REQUIRE(code);
    CHECK(code.value_or(NotebookCode{}).text ==
          "pass  # !pip install x\nif a:\n  pass  #   %time f()\nb = (7\n  % 2)\n\n\n");
    for (const char* other :
         {"", "[]", "{}", R"({"cells": [1]})", R"({"cells": [{"cell_type": "code", "source": 1}]})"})
        CHECK(!notebook_code(other));
}

TEST_CASE("typed code is taken out of its page") {
    CHECK(typed_code("<html><head><title>T</title></head><body><h1>HW: A</h1><div><p>if a &lt; b:</p>\n"
                     "<p>&nbsp; &nbsp; f(&quot;&#233;&#x41;&amp;&quot;)<br />g()</p></div></body></html>") ==
          "if a < b:\n    f(\"\u00E9A&\")\ng()\n");
    CHECK(typed_code(
              "<p>My answer:</p><pre><code>vector<int> a;\nif (x < 1 && y) {}</code></pre><p>Thanks</p>") ==
          "vector<int> a;\nif (x < 1 && y) {}\n");
    CHECK(typed_in_receipt("Name: A (a)\n\nSubmission Field:\n<p>x</p>\n\nComments:\nhi") == "<p>x</p>");
}

TEST_CASE("times are compared in their zones") {
    const auto later_by = [](const char* one, const char* other) {
        const auto read = [](const char* text) {
            return read_moment(text, DateOrder::month_first).value_or(Moment{});
        };
        return seconds_after(read(one), read(other));
    };
    CHECK(later_by("2026-03-09 21:05:00.123456000 -07:00", "2026-03-10T04:00Z") == 300);
    CHECK(later_by("2026-03-09-21-05-07", "2026-03-09 21:05+01:00") == 7);
    CHECK(later_by("mardi 7 avril 2026, 00:05", "2026-04-06 23:59") == 360);
    CHECK(later_by("вторник, 10 марта 2026, 01:00", "2026-03-10 00:59") == 60);
    CHECK(later_by("Mar 1, 2026 1205 AM", "2026-02-28 23:59") == 360);
    for (const char* bad : {"2026-02-30 10:00", "2026-03-09 25:00", "2026-03-09 10:61", "-"})
        CHECK(!read_moment(bad, DateOrder::month_first));
}

}  // namespace
}  // namespace judge::classroom
