#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "classroom/intake/download.hpp"
#include "classroom/intake/site_names.hpp"

namespace judge::classroom {

/// Where the students are in a download, and how they are named.
struct Layout {
    std::string wrapper;  // the folders round them all, with a last "/"; often empty
    Site site = Site::plain;

    // Only where the site is plain.
    enum class Sections { none, named, guessed };
    Sections sections = Sections::none;  // whether each top folder holds several students
    std::string prefix;                  // what GitHub Classroom puts before every login
};

/// `title` is the download's own name. `problems` are the ids of those being graded.
Layout find_layout(const std::vector<Item>& items, std::string_view title,
                   const std::vector<std::string>& problems);

/// Whether a file beside the students is the teacher's or the site's: a README, an index, a sheet.
bool is_paperwork(std::string_view name);

/// Whether the name is one of these ids, however it is spelt.
bool is_problem_name(std::string_view name, const std::vector<std::string>& problems);

}  // namespace judge::classroom
