#pragma once

#include <vector>

#include "service/grade_publishing.hpp"

namespace judge::service {

struct MergeRequest {
    std::vector<std::filesystem::path> shards;  // the folder of each
    GradeOutputs outputs;
};

/// Writes the folder that grading the whole class at once would have written.
GradedClass merge(const MergeRequest& request, const ClassRenderer& renderer, Events& events,
                  const std::stop_token& stop);

}  // namespace judge::service
