#pragma once

#include <string>

#include "judging/judging.hpp"
#include "report/terminal.hpp"
#include "value/type.hpp"

namespace judge::report {

/// A line for each group, then the first failure, then the verdict. With Detail::every_case, each case too.
std::string result_text(const judging::Result& result, const value::Signature& signature,
                        judging::Detail detail, const Terminal& terminal);

/// The input, both answers, the reason and the debug output of one case, cut where they are long.
std::string case_text(const judging::CaseResult& each, const value::Signature& signature,
                      const Terminal& terminal);

/// Spelled out, in the colour of the verdict.
std::string verdict_text(judging::Verdict verdict, const Terminal& terminal);

}  // namespace judge::report
