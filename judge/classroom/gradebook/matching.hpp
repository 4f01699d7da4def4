#pragma once

// Which row of a sheet is whose. A grade in the wrong row is worse than none, so a doubtful match is left
// out, with a warning.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "classroom/gradebook/enrolled_student.hpp"

namespace judge::classroom {

/// As the download has them.
struct Submitter {
    std::string name;
    std::string id;  // may be empty
};

struct Matches {
    std::vector<std::optional<std::size_t>> rows;  // for each submitter, an index into the enrolled students
    std::vector<std::string> warnings;
    bool has_unknown_owners = false;  // some work may belong to students whose rows were not matched
};

/// What the number in a download's names stands for.
enum class IdKind {
    person,          // Canvas: in a group's work too, it is one member's
    person_or_team,  // Moodle: a team's number may equal a participant's
};

Matches match_students(const std::vector<Submitter>& submitters, const std::vector<EnrolledStudent>& enrolled,
                       IdKind ids);

/// For each submitter that is a team of the sheet, the indexes of its members; otherwise none.
std::vector<std::vector<std::size_t>> find_team_members(const std::vector<Submitter>& submitters,
                                                        const std::vector<EnrolledStudent>& enrolled);

/// In lower case, and without the accents of Latin letters, which file names often lose.
std::vector<std::string> name_words(std::string_view name);

/// The forms under which a name is known: "Ada Lovelace", "Lovelace, Ada" and "lovelaceada" share one.
std::vector<std::string> name_forms(std::string_view name);

}  // namespace judge::classroom
