#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "problem/problem.hpp"

namespace judge::problem {

/// The problems that can be used: those of the user's own kit, if there is one, and the bundled ones.
class Catalogue {
public:
    /// The user's kit is `chosen`, or JUDGE_KIT, or the nearest one at or above the current folder.
    explicit Catalogue(const std::optional<std::filesystem::path>& chosen);

    /// The user's first. Throws InputError if the chosen folder is not a kit.
    std::vector<Kit> kits() const;

    /// The kit that new problems go to, which may not exist yet: the user's, or else the current folder.
    /// Throws InputError rather than give an installed kit.
    Kit writable_kit() const;

    /// In name order, each once.
    std::vector<std::string> ids() const;

    /// Throws InputError, with a suggestion, for an unknown id.
    Problem load(const std::string& id) const;

private:
    Kit bundled_;
    std::optional<Kit> own_;
};

/// The ids in one kit, in name order.
std::vector<std::string> problem_ids(const Kit& kit);

/// Throws InputError for an installed kit, which nothing is written into.
void require_writable(const Kit& kit);

/// Throws InputError unless `id` can name a new problem in the kit.
void require_new_id(const Kit& kit, const std::string& id);

}  // namespace judge::problem
