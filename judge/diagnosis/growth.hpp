#pragma once

#include <optional>

#include "diagnosis/judging_names.hpp"
#include "judging/result.hpp"
#include "problem/oracle.hpp"

namespace judge::diagnosis {

/// Times a program and the reference on smaller inputs like that of `slow`, a complete case on which it ran
/// out of `time_limit`. It takes a few seconds, and gives nothing unless the timings follow one law. Throws
/// JudgeError or InputError.
std::optional<Growth> measure_growth(problem::Oracle& oracle, const toolchain::Program& program,
                                     const problem::Case& slow, std::chrono::milliseconds time_limit);

/// The law that timings of rising size follow, if they follow one. Start-up must have been taken off them.
std::optional<Law> find_law(const std::vector<Timing>& timings);

/// "n^2".
std::string_view law_text(Law law);

/// The finding as a sentence.
std::string growth_text(const Growth& growth);

}  // namespace judge::diagnosis
