#pragma once

#include <functional>
#include <vector>

#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

/// What shrinking asks of its caller.
struct ShrinkOracle {
    /// Whether a candidate is valid and still fails. It is never asked twice about one candidate.
    std::function<bool(const Value&)> fails;
    std::function<bool()> is_spent;
    /// Further candidates, which the types alone do not suggest. Optional.
    std::function<std::vector<Value>(const Value&)> offers;
};

/// The simplest failing input that it can reach from `failing`. The same answers from the oracle give the
/// same result. A raw input is shrunk by its lines, words and numbers.
Value shrink_input(const Signature& signature, Value failing, const ShrinkOracle& oracle);

}  // namespace judge::value
