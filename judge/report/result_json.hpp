#pragma once

#include "base/json.hpp"
#include "judging/result.hpp"
#include "service/verification.hpp"
#include "value/type.hpp"

namespace judge::report {

inline constexpr int result_format = 1;

/// The object that `run --json` and `stress --json` print.
Json result_json(const judging::Result& result, const value::Signature& signature);

/// One problem's entry in what `verify --json` prints.
Json verification_json(const service::Verification& verification);

}  // namespace judge::report
