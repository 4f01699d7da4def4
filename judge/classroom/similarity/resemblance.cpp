#include "classroom/similarity/resemblance.hpp"

#include <algorithm>
#include <set>

#include "toolchain/table/language.hpp"

namespace judge::classroom {

std::vector<Resemblance> find_resemblances(const ClassResults& results) {
    const toolchain::LanguageTable languages;
    std::vector<Resemblance> found;
    const std::vector<ProblemOutline>& problems = results.outline().problems;
    for (std::size_t problem = 0; problem < problems.size(); ++problem) {
        std::vector<ComparedProgram> programs;
        std::vector<std::size_t> rows;
        std::set<std::string> teams;
        for (std::size_t row = 0; row < results.rows().size(); ++row) {
            const Identity& student = results.rows()[row].identity;
            Work work = std::move(results.record(row).works[problem]);
            if (work.source.empty() || (!student.team.empty() && !teams.insert(student.team).second))
                continue;
            programs.push_back({student.key, &languages.syntax_of(work.language, work.source[0].path),
                                std::move(work.source)});
            rows.push_back(row);
        }
        std::vector<ComparedProgram> starters;
        for (const Starter& starter : problems[problem].starters)
            starters.push_back(
                {"", &languages.syntax_of(starter.language, starter.file.path), {starter.file}});
        for (SimilarPair& pair : find_similarities(programs, starters).pairs) {
            pair.left = rows[pair.left];
            pair.right = rows[pair.right];
            found.push_back({problem, std::move(pair)});
        }
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Resemblance& a, const Resemblance& b) { return a.pair.score > b.pair.score; });
    return found;
}

}  // namespace judge::classroom
