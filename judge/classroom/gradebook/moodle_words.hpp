#pragma once

// What the words of a Moodle worksheet mean. They are in the teacher's language, and the common ones are
// known.

#include <cstdint>
#include <string_view>

namespace judge::classroom {

struct MoodleStatus {
    bool is_missing = false;  // "No submission"
    bool is_draft = false;
    bool has_extension = false;
    std::int64_t late_days = 0;  // that were begun
};

/// Reads a text such as "Submitted for grading - 2 days 3 hours late".
MoodleStatus read_moodle_status(std::string_view status);

bool means_no(std::string_view word);

}  // namespace judge::classroom
