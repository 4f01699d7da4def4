#pragma once

#include <string>
#include <vector>

#include "problem/case_set.hpp"

namespace judge::service {

/// Reads the parameters, in order, as people type them: a bare string; `42 20 5`, `42,20,5` or JSON for a
/// list; `a=0,b=10` or JSON for a map or a list of pairs. Where there is one collection, it takes all the
/// words that the other parameters leave. Throws InputError, also for a broken constraint.
value::Value read_input_words(const value::Signature& signature, const std::vector<std::string>& words);

/// The one case with this input, which is JSON. Throws InputError.
problem::CaseList input_case(const std::string& json, const problem::Problem& problem);

}  // namespace judge::service
