#pragma once

// The values of a large set of typed cases wait on disk, so that memory does not grow with the set.

#include <memory>

#include "problem/case.hpp"
#include "value/type.hpp"

namespace judge::problem {

/// The values of this many cases of a set stay in memory.
inline constexpr std::size_t cases_in_memory = 500;

/// Moves the input and the expected answer to the spool. They stay in the case if the disk has no room.
void move_values_to(const std::shared_ptr<Spool>& spool, Case& moved, const value::Signature& signature);

/// The case with its values, which are read back if they were moved. Throws JudgeError.
Case with_values(Case stored, const value::Signature& signature);

}  // namespace judge::problem
