#pragma once

#include <optional>
#include <string>
#include <vector>

#include "service/engine.hpp"

namespace judge::service {

inline constexpr std::size_t default_generated_count = 10;

struct GenerateRequest {
    Settings settings;
    std::string problem;
    std::optional<std::int64_t> seed;  // without it, a new one
    std::size_t count = default_generated_count;
    std::optional<std::int64_t> size;    // without it, small and varied
    std::optional<std::string> profile;  // without it, each in turn
};

struct GeneratedCases {
    std::string case_file;  // its text
    std::size_t count = 0;
    std::int64_t seed = 0;
};

/// New cases, with their answers. It writes no file.
GeneratedCases generate(const GenerateRequest& request, Events& events, const std::stop_token& stop);

struct KitUpdateRequest {
    Settings settings;
    std::vector<std::string> problems;  // if empty, all of the first kit
    bool writes_testdata = false;       // the record for hints is written in any case
    bool renews_current_hints = false;  // even if their record is up to date
};

/// Writes the generated files of a kit: testdata/ from the plans, and the behaviour of the wrong solutions.
void update_kit(const KitUpdateRequest& request, Events& events, const std::stop_token& stop);

}  // namespace judge::service
