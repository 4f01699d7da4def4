#pragma once

#include <optional>
#include <string>
#include <vector>

#include "classroom/grading.hpp"
#include "cli/command.hpp"

namespace judge::cli {

/// What `grade` is asked for, checked before anything is run or written. It points into itself.
struct Assignment {
    explicit Assignment(const Arguments& arguments);
    Assignment(const Assignment&) = delete;
    Assignment& operator=(const Assignment&) = delete;

    classroom::Shard shard;
    std::int64_t fresh;
    std::optional<std::int64_t> seed;
    std::vector<std::string> ids;
    std::vector<problem::Problem> problems;
    std::vector<problem::CaseList> cases;
    toolchain::LanguageTable languages;
    classroom::Wanted wanted;
};

/// The students of the assignment's shard, with their files in the spool.
struct Intake {
    Intake(const std::filesystem::path& path, const Assignment& assignment);

    classroom::Spool spool;
    std::vector<classroom::Student> students;
    classroom::ClassOutline outline;
};

}  // namespace judge::cli
