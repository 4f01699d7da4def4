#include "judging/verdict.hpp"

#include <array>

namespace judge::judging {
namespace {

struct VerdictName {
    std::string_view code;
    std::string_view words;
};

// In the order of the enum.
constexpr std::array<VerdictName, 9> verdict_names{{
    {"AC", "accepted"},
    {"WA", "wrong answer"},
    {"TLE", "time limit exceeded"},
    {"MLE", "memory limit exceeded"},
    {"OLE", "output limit exceeded"},
    {"RE", "runtime error"},
    {"CE", "compile error"},
    {"JE", "judge error"},
    {"SKIP", "skipped"},
}};

}  // namespace

std::string_view verdict_code(Verdict verdict) {
    return verdict_names.at(static_cast<std::size_t>(verdict)).code;
}

std::string_view verdict_words(Verdict verdict) {
    return verdict_names.at(static_cast<std::size_t>(verdict)).words;
}

std::optional<Verdict> parse_verdict(std::string_view code) {
    for (std::size_t i = 0; i < verdict_names.size(); ++i) {
        if (verdict_names[i].code == code) return static_cast<Verdict>(i);
    }
    return std::nullopt;
}

}  // namespace judge::judging
