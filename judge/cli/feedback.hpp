#pragma once

// What `run` and `stress` add to a judgement for the learner.

#include "cli/command.hpp"
#include "judging/judging.hpp"
#include "report/progress.hpp"
#include "report/result_text.hpp"

namespace judge::cli {

Parameter no_shrink_flag();
Parameter debug_flag();

/// Adds the counterexample, unless --no-shrink was given, and the hints.
void diagnose_for_learner(const Arguments& arguments, problem::CaseSet& cases, judging::Judgement& judgement,
                          std::size_t jobs, report::Progress& progress);

/// The jury's drawing of the counterexample, and the command that runs it again.
report::CounterexampleAids counterexample_aids(const Arguments& arguments, problem::Oracle& oracle,
                                               const judging::Result& result);

}  // namespace judge::cli
