#pragma once

#include <string>
#include <vector>

#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "problem/problem.hpp"

namespace judge::problem {

/// A new problem that is written to a private kit, and enters the real one only when it is whole.
class StagedProblem {
public:
    /// Throws InputError unless `id` can name a new problem in `destination`.
    StagedProblem(Kit destination, std::string id);

    Kit kit() const { return {staging_.path()}; }

    /// Moves the problem in, creating the kit's folders if they are missing, and returns its files.
    std::vector<fs::path> commit();

private:
    Kit destination_;
    std::string id_;
    TempDir staging_;
};

}  // namespace judge::problem
