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
    std::string time;          // `date` with its zone, where the site gives one
    bool is_late = false;      // by the site's own mark
};

/// The reason for having no file, when a student's place in the download is empty. Graded folders store it.
inline constexpr char nothing_handed_in[] = "nothing was handed in";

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

/// `title` is the download's name, and `problems` are the ids of those being graded. Throws InputError if
/// there is no student, or if the names of some cannot be known.
Roster make_roster(const std::vector<Item>& items, Spool& spool, std::string_view title,
                   const std::vector<std::string>& problems);

}  // namespace judge::classroom
