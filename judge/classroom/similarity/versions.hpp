#pragma once

// Finds the plain copies: programs that differ only in layout, comments, imports and names.

#include <cstddef>
#include <vector>

#include "classroom/similarity/similarity.hpp"

namespace judge::classroom {

/// The students by key, then the known sources. Versions, pairs and groups index this.
using OrderedPrograms = std::vector<const ComparedProgram*>;

OrderedPrograms order_programs(const std::vector<ComparedProgram>& programs);

/// False for teammates, and for two known sources.
bool may_pair(const ComparedProgram& one, const ComparedProgram& other);

/// Programs that are plain copies of each other, in order.
using ProgramVersion = std::vector<std::size_t>;

/// A program with no code beside the starters is in no version. Teammates with the same version count once.
std::vector<ProgramVersion> group_versions(const OrderedPrograms& programs,
                                           const std::vector<ComparedProgram>& starters);

/// Each file of a program beside the same file of its plain copy.
std::vector<SharedPassage> pair_files(const ComparedProgram& left, const ComparedProgram& right);

}  // namespace judge::classroom
