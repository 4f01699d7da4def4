#pragma once

// What a program does, in terms that depend neither on its language nor on how it breaks ties.

#include <optional>
#include <string>
#include <vector>

#include "diagnosis/judging_names.hpp"
#include "judging/result.hpp"
#include "problem/oracle.hpp"

namespace judge::diagnosis {

inline constexpr std::string_view passed_outcome = ".";
inline constexpr std::string_view unknown_outcome = "?";

// What an input can have that shrinking would have taken away, had the failure not needed it. The others are
// "fraction" and the kinds of character: "capital", "digit" and "space".
inline constexpr std::string_view needs_length = "length";
inline constexpr std::string_view needs_large_number = "large-number";
inline constexpr std::string_view needs_sign = "sign";

/// The outline of a shrunk failing input.
struct Shape {
    std::int64_t elements = 0;
    std::vector<std::string> needs;  // sorted
};

struct Behaviour {
    /// One word for each of the problem's stored cases, and then for each probe.
    std::vector<std::string> outcomes;
    std::optional<Shape> smallest;
};

Shape shape_of(const value::Type& type, value::Value input);

/// Too slow to run just for a hint. It is told without generating the input.
bool is_large(const problem::Case& stored);

enum class Extent { small, large };

/// "." for a pass. Otherwise the verdict's code, and after a colon the symptom or a short hash of the answer.
/// A unique answer that is a record has a mark for each field, between bars. On a large input the answer is
/// left out, and a time-out is "?".
std::string outcome_of(problem::Oracle& oracle, const CaseResult& result, Extent extent);

}  // namespace judge::diagnosis
