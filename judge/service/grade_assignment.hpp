#pragma once

#include <vector>

#include "classroom/grading.hpp"
#include "service/grade.hpp"

namespace judge::service {

/// The problems and cases of a request, checked before anything is run or written. It points into itself.
struct Assignment {
    explicit Assignment(const GradeRequest& request);
    Assignment(const Assignment&) = delete;
    Assignment& operator=(const Assignment&) = delete;

    std::vector<problem::Problem> problems;
    std::vector<problem::CaseList> cases;
    toolchain::LanguageTable languages;
    classroom::Wanted wanted;
};

/// The students of the request's shard, with their files in the spool.
struct Intake {
    Intake(const GradeRequest& request, const Assignment& assignment, Events& events);

    Spool spool;
    std::vector<classroom::Student> students;
    classroom::ClassOutline outline;
};

}  // namespace judge::service
