#pragma once

#include <optional>
#include <string_view>

namespace judge::judging {

enum class Verdict {
    accepted,
    wrong_answer,
    time_limit,
    memory_limit,
    output_limit,
    runtime_error,
    compile_error,
    judge_error,
    skipped,  // of a case only
};

/// "AC", for programs.
std::string_view verdict_code(Verdict verdict);

/// "accepted", for people.
std::string_view verdict_words(Verdict verdict);

std::optional<Verdict> parse_verdict(std::string_view code);

inline bool is_failure(Verdict verdict) {
    return verdict != Verdict::accepted && verdict != Verdict::skipped;
}

}  // namespace judge::judging
