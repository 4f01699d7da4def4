#pragma once

#include "diagnosis/mistakes.hpp"
#include "judging/judging.hpp"

namespace judge::diagnosis {

struct Observation {
    Behaviour behaviour;               // without the smallest failure
    std::vector<CaseResult> failures;  // on the inputs that had to be run for it
};

/// A program's outcomes on the problem's stored cases and on the probes. Those in the judgement are taken
/// from it, and the other small ones are run. Throws JudgeError or InputError.
Observation observe_program(problem::CaseSet& judged, const Judgement& judgement, const KnownMistakes& known,
                            std::size_t jobs);

}  // namespace judge::diagnosis
