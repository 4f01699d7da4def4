#include "report/terminal.hpp"

#include <doctest/doctest.h>

namespace judge::report {
namespace {

TEST_CASE("wide characters take two columns, and accents and colours none") {
    CHECK(visible_width("山田") == 4);
    CHECK(visible_width("Zoe\u0308") == 3);
    CHECK(visible_width(Terminal{.colour = true}.paint(Ink::good, "é")) == 1);
    CHECK(table({{"山田", "1"}, {"Ann", "2"}}, "") == "山田  1\nAnn   2\n");
}

}  // namespace
}  // namespace judge::report
