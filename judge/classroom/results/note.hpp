#pragma once

#include <string>

namespace judge::classroom {

/// Something that the teacher should know about one student.
struct Note {
    /// The most urgent first.
    enum class Kind {
        judge_error,
        unreadable,
        missing,
        ambiguous,
        varies,
        near_limit,
        late,
        identity,
        verdict,
        source,  // what the compiler or the judge remarks on the program
        choice
    };

    Kind kind = Kind::choice;
    std::string text;

    bool operator==(const Note&) const = default;
};

}  // namespace judge::classroom
