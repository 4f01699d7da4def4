#include "cli/feedback.hpp"

#include <cstdlib>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "cli/output.hpp"
#include "cli/shell_words.hpp"
#include "diagnosis/diagnosis.hpp"
#include "diagnosis/mistakes.hpp"
#include "value/json_form.hpp"
#include "value/numbers.hpp"

namespace judge::cli {
namespace {

constexpr std::size_t longest_pasted_input = 2000;
constexpr std::size_t drawing_margin = 2;

/// With an escape for each character beyond ASCII, so that it is shown and pasted as it is.
std::string ascii_json(std::string_view json) {
    std::string ascii;
    for (const std::uint32_t point : to_code_points(json)) {
        if (point < 0x7F) {
            ascii += static_cast<char>(point);
        } else if (point < 0x10000) {
            ascii += fmt::format("\\u{:04x}", point);
        } else {
            ascii += fmt::format("\\u{:04x}\\u{:04x}", 0xD7C0 + (point >> 10), 0xDC00 + (point & 0x3FF));
        }
    }
    return ascii;
}

std::string rerun_command(const Arguments& arguments, const problem::Problem& judged,
                          const value::Value& input) {
    const std::string json = value::json_text(judged.signature.input, input);
    if (json.size() > longest_pasted_input) return "";
    std::vector<std::string> words{"run", judged.id, arguments.text("FILE"), "--input", ascii_json(json)};
    for (const char* option : {"--lang", "--style", "--isolation"}) {
        if (arguments.has(option)) words.insert(words.end(), {option, arguments.text(option)});
    }
    if (arguments.has("--debug")) words.emplace_back("--debug");
    return suggested_command(arguments, std::move(words));
}

std::string contrast_drawing(problem::Jury& jury, const judging::CaseResult& failure) {
    try {
        if (!failure.got || !jury.offers("contrast")) return "";
        return jury.contrast(*failure.input, *failure.expected, *failure.got,
                             static_cast<int>(standard_output().width - drawing_margin));
    } catch (const JudgeError& error) {
        warn(error.what());
        return "";
    }
}

std::optional<std::chrono::seconds> chosen_backstop() {
    const char* text = std::getenv("JUDGE_SHRINK_SECONDS");
    if (text == nullptr || *text == '\0') return std::nullopt;
    const auto seconds = value::parse_int(text);
    if (seconds && *seconds >= 0 && *seconds <= 86'400) return std::chrono::seconds(*seconds);
    warn("JUDGE_SHRINK_SECONDS: expected a number of seconds up to a day, but found " + quote(text));
    return std::nullopt;
}

}  // namespace

Parameter no_shrink_flag() {
    return {"--no-shrink", "", "neither look for a smaller failing input nor time a slow program"};
}

Parameter debug_flag() {
    return {"--debug", "", "build C and C++ with the address and undefined-behaviour sanitizers"};
}

void diagnose_for_learner(const Arguments& arguments, problem::CaseSet& cases, judging::Judgement& judgement,
                          std::size_t jobs, report::Progress& progress) {
    diagnosis::DiagnosisOptions options{.jobs = jobs};
    if (arguments.has("--no-shrink")) options.budget.runs = 0;
    if (const auto backstop = chosen_backstop()) options.budget.backstop = *backstop;
    progress.show("finding out why");
    diagnose(cases, judgement, options);
    progress.clear();
    const problem::Problem& judged = cases.oracle().problem();
    if (judgement.result.first_failure() != nullptr && exists(diagnosis::mistakes_file(judged)) &&
        !diagnosis::find_mistakes(cases.oracle())) {
        print_error(
            "note",
            fmt::format("this problem's own hints are out of date; `judge gen {} --hints` renews them",
                        judged.id));
    }
}

report::CounterexampleAids counterexample_aids(const Arguments& arguments, problem::Oracle& oracle,
                                               const judging::Result& result) {
    if (!result.counterexample) return {};
    return {contrast_drawing(oracle.jury(), *result.counterexample),
            rerun_command(arguments, oracle.problem(), *result.counterexample->input)};
}

}  // namespace judge::cli
