#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace judge::classroom {

struct GradescopeSubmission {
    struct Submitter {
        std::string name;
        std::string sid;
        std::string email;
    };

    std::vector<Submitter> submitters;
    std::string created_at;
};

/// Reads submission_metadata.yml, by the names of the submissions' folders. It keeps nothing else of the
/// file, most of which is earlier results. Throws InputError with the line.
std::map<std::string, GradescopeSubmission> read_gradescope_metadata(std::string_view bytes);

}  // namespace judge::classroom
