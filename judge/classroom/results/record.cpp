#include "classroom/results/record.hpp"

#include <cmath>

#include "base/hash.hpp"
#include "judging/result.hpp"
#include "toolchain/running/program.hpp"

namespace judge::classroom {

bool Shard::holds(const Identity& student) const {
    return std::stoll(hash_of(student.key).substr(0, 15), nullptr, 16) % count == index - 1;
}

double ClassOutline::points() const {
    double sum = 0;
    for (const ProblemOutline& each : problems) sum += each.points;
    return sum;
}

const CaseMark* Marking::near_limit() const {
    const CaseMark* nearest = nullptr;
    for (const CaseMark& each : cases) {
        // A run is stopped at one and a half times the limit; one near there is surely too slow.
        const bool is_near =
            each.verdict == judging::Verdict::time_limit
                ? each.cause != toolchain::Cause::idle && each.cpu_ms * 10 < time_limit_ms * 14
                : each.cpu_ms * 3 > time_limit_ms * 2;
        if (is_near && (nearest == nullptr || each.cpu_ms > nearest->cpu_ms)) nearest = &each;
    }
    return nearest;
}

std::optional<double> Work::score() const {
    if (!marking) return 0;
    return marking->verdict == judging::Verdict::judge_error ? std::nullopt : std::optional(marking->score);
}

std::optional<double> StudentRecord::total() const {
    double sum = 0;
    for (const Work& work : works) {
        if (!work.score()) return std::nullopt;
        sum += *work.score();
    }
    return judging::to_hundredths(sum);
}

std::string StudentRecord::note() const {
    std::string text;
    for (const Note& each : notes) text += (text.empty() ? "" : "; ") + each.text;
    return text;
}

std::string_view note_kind_name(Note::Kind kind) {
    constexpr std::string_view names[] = {"judge_error", "unreadable", "missing", "ambiguous",
                                          "varies",      "near_limit", "late",    "identity",
                                          "verdict",     "source",     "choice"};
    return names[static_cast<std::size_t>(kind)];
}

}  // namespace judge::classroom
