#pragma once

#include "diagnosis/trials.hpp"
#include "judging/judging.hpp"

namespace judge::diagnosis {

enum class Audience {
    learner,  // may see every case
    student,  // sees nothing of a hidden case's input, and nothing that depends on timings
};

struct DiagnosisOptions {
    Audience audience = Audience::learner;
    /// For the counterexample. With no runs there is none, and growth is not measured.
    Budget budget;
    std::size_t jobs = 1;

    /// Few runs, and a time limit so long that the result does not depend on how busy the machine is.
    static DiagnosisOptions for_students() { return {Audience::student, {100, std::chrono::seconds(60)}}; }
};

struct DiagnosisOutcome {
    bool has_outdated_hints = false;  // the kit has a record of its mistakes, but it no longer fits them
};

/// Adds the counterexample, the hints and the growth to the result of judging `cases`. It changes nothing
/// else, does nothing unless a case failed, and keeps quiet about faults of the reference or the jury. Safe
/// to call from many threads that share `cases`.
DiagnosisOutcome diagnose(problem::CaseSet& cases, Judgement& judgement, const DiagnosisOptions& options);

}  // namespace judge::diagnosis
