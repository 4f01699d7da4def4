#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace judge::classroom {

/// A student as the course site's sheet has them.
struct EnrolledStudent {
    std::size_t row = 0;
    std::string name;
    std::string id;
    std::vector<std::string> logins;  // with e-mail addresses and the school's own numbers
    std::vector<std::string> groups;  // the cells that may name the student's team
    bool is_anonymous = false;        // the sheet hides the name

    // Only Moodle has these. The texts are in the teacher's language.
    std::string status;
    std::string handed_in;
    bool is_locked = false;
};

}  // namespace judge::classroom
