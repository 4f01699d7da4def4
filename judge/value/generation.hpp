#pragma once

#include <cstdint>

#include "base/random.hpp"
#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

/// The size of an input is the length of its leading collection: the string, list or map, not inside another,
/// that the constraints allow to be longest. An input without one takes any size.
struct SizeRange {
    std::int64_t low = 0;
    std::int64_t high = 0;
};

SizeRange size_range(const Signature& signature);

/// A random input that meets the declared constraints, as near to `size` as they allow. Ties, ends of ranges
/// and small values are likelier than chance would make them. Throws InputError if it finds none.
Value generate_input(const Signature& signature, std::int64_t size, Random& random);

}  // namespace judge::value
