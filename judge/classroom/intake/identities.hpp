#pragma once

// What shows only when the students of a download are seen together.

#include <vector>

#include "classroom/intake/roster.hpp"

namespace judge::classroom {

/// Adds a note to students who share a name, or an id.
void note_clashes(std::vector<Student>& students);

/// Older versions of Moodle give each member of a team a copy of its files, under the name "TEAM-MEMBER".
void find_moodle_teams(std::vector<Student>& students, const Spool& spool);

}  // namespace judge::classroom
