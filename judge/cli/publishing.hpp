#pragma once

// The last step of both `grade` and `merge`: from a class's results to its files and its summary.

#include <optional>
#include <string>
#include <vector>

#include "classroom/gradebook/gradebook.hpp"
#include "classroom/grading.hpp"
#include "cli/command.hpp"

namespace judge::cli {

/// `own`, followed by --out and the other options that a Publisher reads.
std::vector<Parameter> with_publishing_options(std::vector<Parameter> own, Occurs out);

class Publisher {
public:
    /// Takes the folder, and refuses now whatever could not be written later.
    explicit Publisher(const Arguments& arguments);

    const classroom::GradeFolder& folder() const { return folder_; }

    ExitStatus publish(const classroom::ClassResults& results, std::optional<classroom::Effort> effort) const;

private:
    const Arguments& arguments_;
    std::optional<classroom::Gradebook> gradebook_;
    classroom::GradeFolder folder_;
};

/// The sheet that --gradebook names, if any. Throws InputError.
std::optional<classroom::Gradebook> read_gradebook(const Arguments& arguments);

}  // namespace judge::cli
