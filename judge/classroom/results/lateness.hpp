#pragma once

#include <cstdint>
#include <string>

#include "classroom/gradebook/enrolled_student.hpp"
#include "classroom/results/record.hpp"

namespace judge::classroom {

struct Lateness {
    std::int64_t days = 0;  // that were begun
    bool has_time = false;  // the days come from the time of handing in, and not from the site's mark
    std::string time;       // that they come from
    std::string doubt;      // for the teacher; empty if there is none
};

/// `enrolled` is the student's row of the gradebook, or null.
Lateness lateness_of(const Work& work, const EnrolledStudent* enrolled, const Policy& policy);

/// The text for Policy::due. A day alone means its end. Throws InputError.
std::string checked_due_time(std::string_view text);

}  // namespace judge::classroom
