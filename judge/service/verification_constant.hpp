#pragma once

#include <optional>
#include <string>

#include "judging/constant_answer.hpp"

namespace judge::service {

/// If the constant earns more than a tenth of the points: which groups give them, and how to mend each.
std::optional<std::string> constant_answer_note(const problem::CaseSet& cases,
                                                const judging::ConstantAnswer& constant);

}  // namespace judge::service
