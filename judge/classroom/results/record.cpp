#include "classroom/results/record.hpp"

#include <algorithm>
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
    return award.score ? award.score : judged_score();
}

std::optional<double> Work::judged_score() const {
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

std::string StudentRecord::why_not_judged() const {
    const auto has_score = [](const Work& work) { return work.marking || work.award.is_adjusted; };
    const auto unreadable = std::ranges::find(notes, Note::Kind::unreadable, &Note::kind);
    for (const Work& work : works) {
        if (!work.score()) return "a judge error";
        if (work.award.is_adjusted) continue;
        if (!work.marking) {
            if (unreadable != notes.end()) return unreadable->text;
            if (std::ranges::none_of(works, has_score)) return work.reason;
            continue;
        }
        const judging::Verdict verdict = work.marking->verdict;
        if (lacks_latest_attempt && verdict != judging::Verdict::accepted)
            return "the latest attempt has nothing to grade";
        const bool never_ran = work.marking->score == 0 && (verdict == judging::Verdict::compile_error ||
                                                            verdict == judging::Verdict::runtime_error);
        if (work.is_extracted && never_ran)
            return "the code that was taken from " + work.files[0] + " does not run";
    }
    return "";
}

bool StudentRecord::is_absent() const {
    return std::ranges::all_of(works, [](const Work& work) {
        return work.reason == nothing_handed_in && !work.marking && !work.award.is_adjusted;
    });
}

std::string StudentRecord::note() const {
    std::string text;
    for (const Note& each : notes) text += (text.empty() ? "" : "; ") + each.text;
    return text;
}

std::string_view note_kind_name(Note::Kind kind) {
    constexpr std::string_view names[] = {"judge_error", "unreadable", "missing", "ambiguous", "forbidden",
                                          "varies",      "near_limit", "late",    "starter",   "identity",
                                          "status",      "adjusted",   "verdict", "source",    "choice"};
    return names[static_cast<std::size_t>(kind)];
}

}  // namespace judge::classroom
