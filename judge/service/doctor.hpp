#pragma once

#include <vector>

#include "problem/problem.hpp"
#include "service/engine.hpp"

namespace judge::service {

struct MachineStatus {
    sandbox::Isolation isolation;  // the level that runs would use
    std::vector<sandbox::Probe> probes;
    std::vector<toolchain::Language> languages;
    std::vector<toolchain::LanguageStatus> statuses;  // one for each language
    toolchain::Cache::Status cache;
    std::vector<problem::Kit> kits;
};

/// Tries each level of isolation and each language.
MachineStatus check_machine(const Settings& settings, Events& events, const std::stop_token& stop);

}  // namespace judge::service
