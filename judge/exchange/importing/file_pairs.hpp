#pragma once

#include "exchange/importing/draft.hpp"

namespace judge::exchange {

/// Makes a case of each NAME.in with its NAME.out or NAME.ans. Throws InputError for an input without an
/// answer, or if there is no case at all.
void import_file_pairs(const Package& package, Draft& draft);

}  // namespace judge::exchange
