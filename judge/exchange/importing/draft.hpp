#pragma once

#include <string>
#include <vector>

#include "exchange/importing/package.hpp"
#include "exchange/importing/settings.hpp"
#include "problem/problem.hpp"

namespace judge::exchange {

/// Writes the files of a raw problem that is being imported.
class Draft {
public:
    Draft(const problem::Kit& kit, const std::string& id);

    /// What problem.json will declare. Limits and groups left at zero or empty are left out.
    problem::Problem problem;
    Notes notes;

    /// Copies the case's two files from the package, where an empty `answer` stands for an empty file.
    void add_case(const Package& package, problem::Case described, const std::string& input,
                  const std::string& answer);

    /// Writes files below a folder.
    static void write_files(const fs::path& folder, const std::vector<toolchain::SourceFile>& files);

    /// Writes problem.json and the case file, and reads the problem back.
    problem::Problem save() const;

private:
    std::vector<problem::Case> cases_;
    std::size_t largest_answer_ = 0;
};

}  // namespace judge::exchange
