#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "classroom/intake/download.hpp"
#include "classroom/intake/site_names.hpp"
#include "classroom/results/note.hpp"

namespace judge::classroom {

struct Identity {
    std::string key;  // unique in the class, and the same from one download to the next
    std::string name;
    std::string id;    // the course site's; may be empty
    std::string team;  // the same for students who handed in together; otherwise empty

    /// By name, as the rows are listed.
    bool operator<(const Identity& other) const;
};

struct Upload {
    Item item;                 // with the path that the student gave it
    std::string date;          // of its attempt, where the site keeps attempts apart
    std::int64_t attempt = 0;  // greater for a later one
    std::int64_t order = 0;    // among files that the site numbers one by one
};

struct Student {
    Identity identity;
    std::vector<Upload> uploads;
    std::vector<Note> notes;
};

/// Every item of a download is some student's, or is listed in `ignored`.
struct Roster {
    Site site = Site::plain;
    std::vector<Student> students;     // in order
    std::vector<std::string> ignored;  // each a name and the reason
};

/// `problems` are the ids of those being graded. Throws InputError if there is no student, or if the names of
/// some cannot be known.
Roster make_roster(const std::vector<Item>& items, const Spool& spool,
                   const std::vector<std::string>& problems);

}  // namespace judge::classroom
