#include <doctest/doctest.h>

#include "base/error.hpp"
#include "base/random.hpp"
#include "base/utf8.hpp"
#include "exchange/exporting/latex_writing.hpp"
#include "exchange/importing/expectations.hpp"
#include "exchange/importing/latex.hpp"
#include "value/kattis_comparison.hpp"

namespace judge::exchange {
namespace {

using Words = std::vector<std::string>;

bool passes(std::string_view expected, std::string_view got, const Words& flags = {}) {
    return !value::find_kattis_difference(expected, got, value::parse_kattis_flags(flags));
}

TEST_CASE("the default validator compares tokens by its flags") {
    CHECK(passes("Yes 1\n", "  yES\r\n1"));
    CHECK_FALSE(passes("Yes", "yes", {"case_sensitive"}));
    CHECK_FALSE(passes("1", "1.0"));
    CHECK_FALSE(passes("1 2", "1"));
    CHECK_FALSE(passes("1", "1 2"));
    CHECK(passes("a  b\n", "A  B\n", {"space_change_sensitive"}));
    CHECK_FALSE(passes("a b\n", "a b", {"space_change_sensitive"}));
    CHECK(passes("2000000000", "2000000001", {"float_tolerance", "1e-6"}));
    CHECK_FALSE(passes("2000000000", "2000000001", {"float_absolute_tolerance", "1e-6"}));
    CHECK_FALSE(passes("0", "1e-9", {"float_relative_tolerance", "1e-6"}));
    CHECK(passes("0.0314 x", "3.14e-2 X", {"float_relative_tolerance", "0"}));
    for (const char* got : {"nan", "inf", "0x1", "1,0"})
        CHECK_FALSE(passes("1", got, {"float_tolerance", "9"}));
    CHECK_THROWS_AS(passes("", "", {"float_tolerance", "-1"}), InputError);
}

TEST_CASE("globs match within a name, and all below a folder") {
    CHECK(matches_glob("accepted", "accepted/a.py"));
    CHECK(matches_glob("*/{a,b}.{py,cpp}", "rejected/b.py"));
    CHECK_FALSE(matches_glob("*.py", "accepted/a.py"));
    CHECK_FALSE(matches_glob("accept", "accepted/a.py"));
}

TEST_CASE("a submission may first fail in any way that its rules permit") {
    const Settings rules =
        Settings::parse("time_limit_exceeded: {permitted: [AC, TLE, WA]}\nslow/*: {permitted: [AC, TLE]}\n",
                        "submissions.yaml");
    const auto verdicts = [&](const std::string& path) {
        return expectation_of(path, rules, PackageVersion::modern).verdicts;
    };
    CHECK(verdicts("accepted/a") == Words{"AC"});
    CHECK(verdicts("time_limit_exceeded/a") == Words{"TLE", "WA"});
    CHECK(verdicts("run_time_error/a") == Words{"RE", "MLE", "OLE"});
    CHECK(verdicts("slow/a") == Words{"AC", "TLE"});
    CHECK(verdicts("other/a").empty());
}

TEST_CASE("LaTeX becomes Markdown") {
    const Document document = latex_to_markdown(R"(\problemname{Caf\'e} % a comment
\section*{Input}
  ``\texttt{a\_b}'' and {\bf $x_{i+1} \le \frac{n}{2}$}
\begin{itemize} \item one \item two \end{itemize}
\begin{tabular}{|l|l|} \hline a & b \\ 1 & 5\% \\ \hline \end{tabular})");
    CHECK(document.title == "Café");
    CHECK(document.markdown ==
          "## Input\n\n“`a_b`” and **x\\_(i+1) ≤ n/2**\n\n-  one\n-  two\n\n| a | b |\n| --- | --- |\n| 1 | "
          "5% |\n");
    CHECK(with_plain_math("$a \\le b$ for $5 or $6, `$x$`") == "a ≤ b for $5 or $6, `$x$`");
}

TEST_CASE("a statement's text survives LaTeX") {
    const std::string text = "100% of a_b & {c} ≤ $d^2 \\ <e> -- #1 [f]";
    const Latex latex =
        markdown_to_latex("# Title\n\n" + markdown_literal(text), [](const std::string&) { return false; });
    CHECK(latex_to_markdown(latex.text).markdown == markdown_literal(text) + "\n");
}

TEST_CASE("characters that pdfLaTeX refuses are spelled out") {
    CHECK(latex_literal("n \u2212 10\u2079 w\u2081") == "n $-$ 10\\textsuperscript{9} w\\textsubscript{1}");
}

TEST_CASE("any jumble of LaTeX gives text") {
    const Words pieces = {"{",
                          "}",
                          "$",
                          "\\",
                          "\\begin{itemize}",
                          "\\end{itemize}",
                          "\\item",
                          "\\begin{tabular}",
                          "&",
                          "^",
                          "\\frac",
                          "\\verb",
                          "\\bf",
                          "\\'",
                          "é",
                          "%",
                          "\n",
                          "[",
                          "`",
                          "\\illustration",
                          "\\def"};
    Random random(1);
    for (int round = 0; round < 2000; ++round) {
        std::string latex;
        for (auto count = random.below(30); count > 0; --count) latex += random.pick(pieces);
        CAPTURE(latex);
        REQUIRE(is_utf8(latex_to_markdown(latex).markdown));
        REQUIRE(is_utf8(with_plain_math(latex)));
    }
    CHECK_FALSE(latex_to_markdown(std::string(5000, '{')).markdown.empty());
}

}  // namespace
}  // namespace judge::exchange
