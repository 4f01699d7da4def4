#include "classroom/exercise.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/hash.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "problem/generation.hpp"
#include "problem/solutions.hpp"
#include "toolchain/starter.hpp"
#include "value/json_form.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t first_cases_as_samples = 3;
constexpr std::size_t max_hashed_file_bytes = 1024 * mib;
constexpr std::size_t fresh_cases_for_one_large = 4;

problem::Problem with_fresh_group(problem::Problem graded, const problem::CaseList& list, FreshCases fresh) {
    if (fresh.count == 0) return graded;
    std::set<std::string> used;
    for (const problem::Case& each : list.cases) used.insert(each.group);
    double points = 0;
    for (const problem::Group& group : graded.groups) points += used.contains(group.name) ? group.points : 0;
    std::string name = "fresh";
    while (used.contains(name) || graded.find_group(name) != nullptr) name += '+';
    graded.groups.push_back(
        {name, points * static_cast<double>(fresh.count) / static_cast<double>(list.cases.size())});
    return graded;
}

/// Most are small. The others take the shapes and sizes of the problem's own, which are known to be fair.
problem::CaseList with_fresh_cases(problem::Examiner& examiner, problem::CaseList list, FreshCases fresh) {
    if (fresh.count == 0) return list;
    const problem::Problem& graded = examiner.problem();
    std::vector<problem::Recipe> models;
    for (const problem::Case& planned : graded.plan) {
        if (planned.recipe) models.push_back(*planned.recipe);
    }
    std::vector<problem::Case> added = at_place("--fresh: " + graded.id, [&] {
        return plan_cases(examiner, {.seed = fresh.seed, .count = static_cast<std::size_t>(fresh.count)});
    });
    for (std::size_t i = 0; i < added.size(); ++i) {
        problem::Recipe& recipe = *added[i].recipe;
        if ((i + 1) % fresh_cases_for_one_large == 0 && !models.empty()) {
            const problem::Recipe& model = models[static_cast<std::size_t>(recipe.seed) % models.size()];
            recipe = {model.profile, model.size, recipe.seed};
        }
        added[i].group = graded.groups.back().name;
        added[i].name = fmt::format("{}-{}", added[i].group, i + 1);
        list.cases.push_back(std::move(added[i]));
    }
    return list;
}

problem::CaseList samples_or_first(const problem::Problem& graded, const problem::CaseList& list) {
    problem::CaseList samples = sample_cases(graded);
    if (!samples.cases.empty()) return samples;
    samples.source = list.source;
    for (std::size_t i = 0; i < std::min(list.cases.size(), first_cases_as_samples); ++i)
        samples.cases.push_back(list.cases[i]);
    return samples;
}

void hash_scoring(const problem::CaseSet& cases, Hasher& hasher) {
    hasher.add(static_cast<std::int64_t>(cases.provenance()))
        .add(fmt::format("{}", cases.examiner().problem().points));
    for (const problem::Group& group : cases.groups())
        hasher.add(group.name)
            .add(join(group.required, " "))
            .add(fmt::format("{} {} {}", group.points, group.visible, static_cast<int>(group.scoring)));
    for (std::size_t i = 0; i < cases.size(); ++i) hasher.add(cases[i].name).add(cases[i].group);
}

std::string key_of_cases(const problem::CaseSet& cases) {
    Hasher hasher;
    hasher.add(cases.examiner().key());
    hash_scoring(cases, hasher);
    for (std::size_t i = 0; i < cases.size(); ++i) hasher.add(cases.digest(i));
    return hasher.hex();
}

void hash_tree(const fs::path& path, Hasher& hasher) {
    if (fs::is_regular_file(path)) hasher.add(read_file(path, max_hashed_file_bytes));
    for (const fs::path& entry : sorted_entries(path)) {
        if (entry.filename() != "__pycache__") hash_tree(entry, hasher);
    }
}

void hash_case(const problem::Case& each, const value::Signature& signature, Hasher& hasher) {
    if (each.recipe) hasher.add(each.recipe->profile).add(each.recipe->size).add(each.recipe->seed);
    hasher.add(each.input ? value::json_text(signature.input, *each.input) : "");
    hasher.add(each.expected ? value::json_text(signature.answer, *each.expected) : "");
    hasher.add(join(each.flags.value_or(problem::Flags{}), " "));
    for (const fs::path& file : {each.input_file, each.expected_file}) {
        if (!file.empty()) hash_tree(file, hasher);
    }
}

/// Unlike the keys, it leaves out compilers and the judge's build, in which two machines may differ.
std::string portable_digest(const problem::CaseSet& cases) {
    const problem::Problem& graded = cases.examiner().problem();
    Hasher hasher;
    hasher.add(graded.digest);
    if (const auto reference = find_reference(graded)) hash_tree(*reference, hasher);
    if (!graded.jury.empty()) hash_tree(graded.kit.problem_folder("common"), hasher);
    std::vector<std::string> programs = graded.output_validators;
    programs.insert(programs.end(), {graded.jury, graded.include});
    for (const std::string& name : programs) {
        if (!name.empty()) hash_tree(graded.folder() / name, hasher);
    }
    hash_scoring(cases, hasher);
    for (std::size_t i = 0; i < cases.size(); ++i) hash_case(cases[i], graded.signature, hasher);
    return hasher.hex();
}

std::vector<Starter> all_starters(const problem::Problem& graded, const toolchain::LanguageTable& languages) {
    std::vector<Starter> starters;
    for (const toolchain::Language& language : languages.all()) {
        for (const toolchain::Style style : {toolchain::Style::function, toolchain::Style::program}) {
            try {
                starters.push_back(
                    {language.id, make_starter(graded.signature, language, style, graded.title)});
            } catch (const InputError&) {
                continue;  // not every language has both styles
            }
        }
    }
    return starters;
}

}  // namespace

Exercise::Exercise(problem::Problem graded, problem::CaseList cases, FreshCases fresh,
                   toolchain::Toolchain& toolchain)
    : examiner_(with_fresh_group(std::move(graded), cases, fresh), toolchain),
      samples_(examiner_, samples_or_first(examiner_.problem(), cases)),
      cases_(examiner_, with_fresh_cases(examiner_, std::move(cases), fresh)) {}

const std::string& Exercise::cases_key() {
    return cases_key_.get([&] {
        // The samples decide a submission's style, and the problem's own solutions its hints.
        Hasher hasher;
        hasher.add(key_of_cases(cases_)).add(samples_key());
        for (const problem::Solution& solution : read_solutions(problem()))
            hasher.add(source_digest(solution.source));
        return hasher.hex();
    });
}

const std::string& Exercise::samples_key() {
    return samples_key_.get([&] { return key_of_cases(samples_); });
}

ProblemOutline Exercise::outline() {
    ProblemOutline made{problem().id, printable(problem().title), problem().points, portable_digest(cases_)};
    for (const problem::Group& group : cases_.groups())
        made.groups.push_back({printable(group.name), std::round(group.points * 100) / 100, group.visible});
    for (std::size_t i = 0; i < cases_.size(); ++i)
        made.cases.push_back({printable(cases_[i].name), cases_.group_of(i)});
    made.starters = all_starters(problem(), examiner_.toolchain().languages());
    return made;
}

}  // namespace judge::classroom
