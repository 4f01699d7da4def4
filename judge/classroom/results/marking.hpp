#pragma once

#include "classroom/results/record.hpp"
#include "judging/result.hpp"
#include "value/type.hpp"

namespace judge::classroom {

/// What is kept of a result: a few kilobytes, however large the cases and the output were.
Marking marking_of(const judging::Result& result, const value::Signature& signature);

}  // namespace judge::classroom
