#pragma once

// What a package's problem.yaml says, in any of the format's versions.

#include <optional>
#include <string>

#include "exchange/importing/draft.hpp"

namespace judge::exchange {

enum class PackageVersion { legacy, draft, modern };

struct Metadata {
    PackageVersion version = PackageVersion::legacy;
    bool is_scored = false;
    std::optional<bool> has_custom_validator;  // as `validation` says
    std::string title;
    std::string credits;  // sentences on its authors, source and licence

    // Without a stated limit, it is the slowest run times the multiplier, rounded up to the resolution.
    std::optional<double> time_limit;
    double time_multiplier = 5;
    double time_resolution = 1;
};

/// Also gives the package its constants, and the draft its limits, flags and languages. Throws InputError,
/// naming it, for whatever is not supported.
Metadata read_metadata(Package& package, Draft& draft);

/// The judge's id for one of the format's language codes, and the reverse.
std::string language_id_of(const std::string& code);
std::string language_code_of(const std::string& id);

}  // namespace judge::exchange
