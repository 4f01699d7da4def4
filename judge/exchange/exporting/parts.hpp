#pragma once

// The parts of an exported Kattis package.

#include <chrono>
#include <string>
#include <string_view>

#include "exchange/export.hpp"
#include "problem/case_set.hpp"

namespace judge::exchange {

/// What problem.yaml must say about the parts.
struct PackageFacts {
    bool is_scored = false;
    bool has_output_validator = false;
    problem::Flags flags;
    std::chrono::milliseconds time_limit{};
};

/// Validators come first, since they choose the flags that the data's settings then carry.
void add_validators(problem::Oracle& oracle, PackageFacts& facts, Exported& package);
void add_test_data(problem::CaseSet& cases, PackageFacts& facts, Exported& package);
void add_submissions(problem::CaseSet& cases, std::size_t jobs, PackageFacts& facts, Exported& package);

/// Adds a file, or a folder's files, below `folder`. Scripts are executable.
void add_copy(const std::filesystem::path& path, const std::string& folder, Exported& exported);

/// With `-` for each character that the format does not allow in a name.
std::string package_file_name(std::string_view name);

/// In YAML, on one line.
std::string yaml_text(std::string_view text);

/// The flags as one such text. Throws InputError for one that holds white space.
std::string yaml_flags(const problem::Flags& flags);

}  // namespace judge::exchange
