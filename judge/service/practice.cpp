#include "service/practice.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/hash.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/locations.hpp"

namespace judge::service {
namespace {

constexpr int standing_format = 1;

/// Each fact has a file of its own that is only ever written whole, so that no judge can undo another's.
fs::path standing_file(const problem::Problem& problem, Standing standing) {
    const std::string kit = problem.kit.bundled
                                ? "bundled"
                                : hash_of(fs::weakly_canonical(problem.kit.root).string()).substr(0, 16);
    return state_folder() / "progress" / kit / fmt::format("{}.{}.json", problem.id, standing_name(standing));
}

bool has_standing(const problem::Problem& problem, Standing standing) {
    try {
        const fs::path path = standing_file(problem, standing);
        return fs::is_regular_file(path) && read_json_file(path, 64 * kib).at("format") == standing_format;
    } catch (const std::exception&) {
        return false;
    }
}

Standing find_standing(const problem::Problem& problem) {
    if (has_standing(problem, Standing::solved)) return Standing::solved;
    return has_standing(problem, Standing::attempted) ? Standing::attempted : Standing::untried;
}

}  // namespace

std::string_view standing_name(Standing standing) {
    constexpr std::array names{"untried", "attempted", "solved"};
    return names.at(static_cast<std::size_t>(standing));
}

void record_standing(const problem::Problem& problem, Standing standing) {
    if (has_standing(problem, standing)) return;
    try {
        write_file(standing_file(problem, standing),
                   pretty_json({{"format", standing_format},
                                {"problem", problem.id},
                                {"kit", fs::absolute(problem.kit.root).string()},
                                {"status", standing_name(standing)}}));
    } catch (const std::exception&) {
        return;
    }
}

ProblemList list_problems(const problem::Catalogue& catalogue) {
    ProblemList list;
    for (const std::string& id : catalogue.ids()) {
        try {
            const problem::Problem loaded = catalogue.load(id);
            list.problems.push_back({loaded, find_standing(loaded)});
        } catch (const InputError& error) {
            // One faulty problem must not hide the others.
            list.errors.emplace_back(error.what());
        }
    }
    std::ranges::stable_sort(list.problems, {}, [](const ListedProblem& each) {
        return std::pair(!each.problem.kit.bundled, each.problem.order);
    });
    return list;
}

}  // namespace judge::service
