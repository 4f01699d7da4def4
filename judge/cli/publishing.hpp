#pragma once

// What `grade` and `merge` share: the options that say where the results go, and the summary.

#include <vector>

#include "cli/command.hpp"
#include "service/grade_publishing.hpp"

namespace judge::cli {

/// `own`, followed by --out and the other options that `chosen_outputs` reads.
std::vector<Parameter> with_publishing_options(std::vector<Parameter> own, Occurs out);
service::GradeOutputs chosen_outputs(const Arguments& arguments);

ExitStatus show_graded_class(const Arguments& arguments, const service::GradedClass& graded);

}  // namespace judge::cli
