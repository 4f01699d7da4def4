#include "classroom/similarity/resemblance.hpp"

#include "toolchain/table/language.hpp"

namespace judge::classroom {
namespace {

Resemblances compare_for_problem(const ClassResults& results, std::size_t problem,
                                 const toolchain::LanguageTable& languages) {
    const auto compared = [&](const ProgramFile& each) {
        return ComparedProgram{
            each.file.path, &languages.syntax_of(each.language, each.file.path), {each.file}, "", true};
    };
    const ProblemOutline& graded = results.outline().problems[problem];
    Resemblances resemblances{.known = graded.solutions};
    resemblances.known.insert(resemblances.known.end(), results.outline().known.begin(),
                              results.outline().known.end());

    std::vector<ComparedProgram> programs, starters;
    std::vector<std::size_t> indexes;
    for (std::size_t row = 0; row < results.rows().size(); ++row) {
        const Identity& student = results.rows()[row].identity;
        Work work = std::move(results.record(row).works[problem]);
        if (work.source.empty()) continue;
        programs.push_back({student.key, &languages.syntax_of(work.language, work.source[0].path),
                            std::move(work.source), student.team});
        indexes.push_back(row);
    }
    for (std::size_t i = 0; i < resemblances.known.size(); ++i) {
        programs.push_back(compared(resemblances.known[i]));
        indexes.push_back(results.rows().size() + i);
    }
    for (const ProgramFile& starter : graded.starters) starters.push_back(compared(starter));

    resemblances.found = find_similarities(programs, starters);
    for (SimilarPair& pair : resemblances.found.pairs) {
        pair.left = indexes[pair.left];
        pair.right = indexes[pair.right];
    }
    for (SimilarGroup& group : resemblances.found.groups) {
        for (std::size_t& member : group.members) member = indexes[member];
    }
    return resemblances;
}

}  // namespace

std::vector<Resemblances> find_resemblances(const ClassResults& results) {
    const toolchain::LanguageTable languages;
    std::vector<Resemblances> all;
    for (std::size_t problem = 0; problem < results.outline().problems.size(); ++problem)
        all.push_back(compare_for_problem(results, problem, languages));
    return all;
}

}  // namespace judge::classroom
