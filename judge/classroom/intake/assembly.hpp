#pragma once

// Which of a student's other files are built together with the one that is graded.

#include <vector>

#include "classroom/intake/candidates.hpp"

namespace judge::classroom {

/// Each takes in all that the one before does.
enum class Reach {
    mentioned,       // what is included or imported, and the C or C++ file of each such header
    helpers,         // files in the same language with neither a main nor any problem's function
    other_problems,  // files without a main that hold other problems' functions
};

struct Assembly {
    std::vector<const Candidate*> parts;  // the entry first
    toolchain::Source source;             // with the names that the files call each other by
};

Assembly assemble(const Candidate& entry, const std::vector<Candidate>& files, Reach reach);

/// Whether `user` includes or imports a file of that name.
bool mentions(const Candidate& user, const Candidate& used);

}  // namespace judge::classroom
