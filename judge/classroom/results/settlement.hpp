#pragma once

// From judged scores to grades. It needs only the records, so `grade` and `merge` do it alike.

#include <memory>
#include <string>
#include <vector>

#include "classroom/gradebook/adjustments.hpp"
#include "classroom/gradebook/gradebook.hpp"
#include "classroom/results/class_results.hpp"

namespace judge::classroom {

struct Settlement {
    std::unique_ptr<ClassResults> results;
    Matches matches;  // of those results' rows with the gradebook's
    std::vector<std::string> warnings;
};

/// Gives a team's work to each of its members, and applies the outline's policy and then the adjustments.
/// What an earlier settlement did to the scores is undone first. `gradebook` may be null. `earlier` is who
/// had a row in the folder's last grades, from which the teacher may have copied an id. Throws InputError
/// for an adjustment that names nobody, unless this is a shard.
Settlement settle(const ClassResults& judged, ClassOutline outline, const Gradebook* gradebook,
                  const std::vector<Adjustment>& adjustments, const std::vector<Identity>& earlier);

}  // namespace judge::classroom
