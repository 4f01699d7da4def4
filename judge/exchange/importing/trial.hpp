#pragma once

#include <vector>

#include "exchange/importing/submissions.hpp"

namespace judge::exchange {

/// Gives the draft its time limit: the stated one, or else one derived from runs of the example submissions.
/// The first accepted one is always run, which shows whether the validator works. Throws InputError if that
/// turns out to need what is not supported.
void settle_time_limit(const Metadata& metadata, const std::vector<ExampleSubmission>& examples,
                       toolchain::Toolchain& toolchain, std::size_t jobs, Draft& draft);

}  // namespace judge::exchange
