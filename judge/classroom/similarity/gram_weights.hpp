#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "classroom/similarity/fingerprints.hpp"

namespace judge::classroom {

/// How much it says that two programs share a gram: 1 if few others have it, down to 0 if most have it or if
/// it is the starter's.
class GramWeights {
public:
    /// `students` has one program for each version, so that copying does not make code common.
    GramWeights(const std::vector<const ComparedProgram*>& students,
                const std::vector<ComparedProgram>& starters);

    /// The program's grams. A token weighs as little as the lightest gram that it is in.
    GramSequence weigh(const ComparedProgram& program) const;

    /// Of the program's grams that weigh anything.
    std::vector<std::uint64_t> fingerprints(const ComparedProgram& program) const;

private:
    double weight_of(std::uint64_t gram) const;

    std::unordered_map<std::uint64_t, double> weights_;  // only those below 1
};

}  // namespace judge::classroom
