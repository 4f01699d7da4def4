#pragma once

#include "exchange/importing/metadata.hpp"

namespace judge::exchange {

/// Whether the package shows teams something other than the samples' .in and .ans files.
bool overrides_samples(const Package& package, const Draft& draft);

/// Writes statement.md and editorial.md, in English where the package has it, with their pictures and the
/// attachments. Sets the draft's title.
void import_statement(const Package& package, const Metadata& metadata, Draft& draft);

}  // namespace judge::exchange
