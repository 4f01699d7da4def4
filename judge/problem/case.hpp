#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/spool.hpp"
#include "value/value.hpp"

namespace judge::problem {

/// Seeds stay below 2^53, so that every JSON reader holds them exactly.
inline constexpr std::int64_t max_seed = (std::int64_t{1} << 53) - 1;

/// The profile that every typed problem has.
inline constexpr const char* random_profile = "random";

/// How to generate an input.
struct Recipe {
    std::string profile;
    std::int64_t size = 0;
    std::int64_t seed = 0;
    std::string checksum;  // of the input; empty if it is not known
};

/// Large values are held once, by the cases and by every result that shows them.
using SharedValue = std::shared_ptr<const value::Value>;

inline SharedValue share(value::Value value) {
    return std::make_shared<const value::Value>(std::move(value));
}

/// The arguments of a validator.
using Flags = std::vector<std::string>;

/// In place of an input validator's name.
inline constexpr const char* every_validator = "*";

/// Where a case's input and expected answer are, once they have been moved to disk.
struct SpooledValues {
    std::shared_ptr<const Spool> spool;
    Spool::Ticket ticket;
};

/// It has an input, a recipe, an input file or spooled values.
/// A *complete* case has both an input and an expected answer.
struct Case {
    std::string name;
    std::string group;
    SharedValue input;
    std::optional<Recipe> recipe;
    SharedValue expected;
    std::optional<SpooledValues> spooled;

    // Only in raw problems. Large files are read when the case is completed.
    std::filesystem::path input_file;
    std::filesystem::path expected_file;
    std::optional<Flags> flags;                // in place of the problem's
    std::map<std::string, Flags> input_flags;  // by the input validator's name
};

}  // namespace judge::problem
