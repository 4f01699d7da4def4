#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include <cmath>
#include "judging/verdict.hpp"
#include "problem/case.hpp"
#include "sandbox/isolation.hpp"
#include "toolchain/running/cause.hpp"
#include "toolchain/sources/source.hpp"

namespace judge::judging {

/// As results are written.
inline std::int64_t whole_milliseconds(std::chrono::microseconds time) {
    return (time.count() + 500) / 1000;
}
inline double to_hundredths(double score) {
    return std::round(score * 100) / 100;
}

/// All texts in a result are safe to print.
struct CaseResult {
    std::string name;
    std::string group;
    Verdict verdict = Verdict::skipped;
    std::chrono::microseconds cpu{};
    std::chrono::milliseconds time_limit{};  // for this language
    std::size_t peak_memory = 0;

    std::string message;  // why it failed; it may quote the input or the program
    toolchain::Cause cause = toolchain::Cause::none;
    std::string symptom;  // the jury's name for the kind of wrong answer
    std::string output;   // the start of what was printed, where no answer could be read from it
    std::string log;      // the end of the debug output
    bool varies = false;  // it failed, and a second run on the same input went differently

    // Null where they were not kept, and `got` where there was no answer.
    problem::SharedValue input;
    problem::SharedValue expected;
    problem::SharedValue got;
};

struct GroupResult {
    std::string name;                    // empty for cases without a group
    Verdict verdict = Verdict::skipped;  // that of its first failed case
    std::size_t passed = 0;
    std::size_t total = 0;
    double score = 0;
    double max_score = 0;
    /// How many passes earned nothing. Only for a group that scores above a constant and was passed in part.
    std::optional<std::size_t> baseline;
};

/// How time grows with the size of the input. Timings cannot tell n from n log n.
enum class Law { linear, quadratic, cubic, exponential };

struct Timing {
    std::int64_t size = 0;
    std::chrono::microseconds cpu{};  // without start-up
};

struct Growth {
    Law law = Law::linear;
    std::optional<Law> reference;
    std::vector<Timing> timings;
};

struct Result {
    std::string problem;
    std::string submission;
    std::string language;
    toolchain::Style style = toolchain::Style::program;
    sandbox::Isolation isolation = sandbox::Isolation::none;

    Verdict verdict = Verdict::judge_error;
    double score = 0;
    double max_score = 0;
    std::string compile_log;
    /// Remarks on the source, one line each, to show beside any verdict. They quote no case.
    std::vector<std::string> notes;
    bool build_may_vary = false;  // as in toolchain::Build
    std::string judge_error;      // what broke

    std::vector<GroupResult> groups;
    std::vector<CaseResult> cases;  // in the order of the case set; empty if the submission did not run

    // Filled by diagnosis.
    std::optional<CaseResult> counterexample;
    std::vector<std::string> hints;
    std::optional<Growth> growth;  // it is among the hints too, in words

    /// Null if none failed.
    const CaseResult* first_failure() const;
};

}  // namespace judge::judging
