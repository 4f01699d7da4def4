#pragma once

#include <string>
#include <vector>

#include "diagnosis/mistakes.hpp"

namespace judge::diagnosis {

struct Match {
    std::vector<std::string> hints;
    bool is_exact = false;  // the mistakes account for every outcome, and each outcome is as they predict
};

/// The hints of the few mistakes that together account for a behaviour. Where other mistakes would account
/// for it about as well, only the hints that they share are given. Slow mistakes play no part.
Match match_mistakes(const std::vector<Mistake>& mistakes, const Behaviour& seen);

}  // namespace judge::diagnosis
