#pragma once

#include "base/json.hpp"
#include "diagnosis/verification.hpp"
#include "judging/result.hpp"
#include "value/type.hpp"

namespace judge::report {

inline constexpr int result_format = 1;

/// The object that `run --json` and `stress --json` print.
Json result_json(const judging::Result& result, const value::Signature& signature);

/// One problem's entry in what `verify --json` prints.
Json verification_json(const diagnosis::Verification& verification);

}  // namespace judge::report
