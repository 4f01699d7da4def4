#include "problem/case_set.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/parallel.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "problem/case_file.hpp"
#include "value/json_form.hpp"

namespace judge::problem {
namespace {

// Past about this many bytes, generated cases are made again on each use, so that memory stays bounded.
constexpr std::size_t kept_bytes_limit = 128 * mib;

std::size_t bytes_held(const value::Value& held) {
    std::size_t bytes = sizeof held + (held.is_text() ? held.text().size() : 0);
    if (held.has_items()) {
        for (const value::Value& item : held.items()) bytes += bytes_held(item);
    }
    return bytes;
}

}  // namespace

CaseList stored_cases(const Problem& problem) {
    const std::filesystem::path path = problem.kit.testdata_file(problem.id);
    if (!std::filesystem::exists(path) && !problem.plan.empty()) {
        return {problem.plan, problem.declaration_file().string(), Provenance::stored};
    }
    if (!std::filesystem::exists(path)) {
        throw InputError(
            "{} has no cases: there is no {}, and problem.json plans none; `judge gen` makes some",
            problem.id, path.string());
    }
    return {read_case_file(path, problem), path.string(), Provenance::stored};
}

CaseList cases_from_file(const Problem& problem, const std::filesystem::path& path) {
    const auto spool = problem.signature.raw ? nullptr : std::make_shared<Spool>();
    return {read_case_file(path, problem, spool), path.string(), Provenance::user};
}

CaseList sample_cases(const Problem& problem) {
    if (problem.plan.empty() && !std::filesystem::exists(problem.kit.testdata_file(problem.id))) return {};
    const Group* samples = problem.find_group(std::string(sample_group));
    if (problem.signature.raw && samples != nullptr && !samples->visible) return {};
    CaseList list = stored_cases(problem);
    std::erase_if(list.cases, [](const Case& stored) { return stored.group != sample_group; });
    return list;
}

CaseList samples_or_first(const Problem& problem, const CaseList& list) {
    constexpr std::size_t in_place_of_samples = 3;
    CaseList samples = sample_cases(problem);
    if (!samples.cases.empty()) return samples;
    samples.source = list.source;
    for (std::size_t i = 0; i < std::min(list.cases.size(), in_place_of_samples); ++i)
        samples.cases.push_back(list.cases[i]);
    return samples;
}

CaseSet::CaseSet(Oracle& oracle, CaseList list)
    : oracle_(oracle),
      list_(std::move(list)),
      completions_(list_.cases.size()),
      raw_digests_(oracle.problem().signature.raw ? size() : 0) {
    assign_groups();
    baselines_ = std::vector<Lazy<std::size_t>>(groups_.size());
    const value::Signature& signature = oracle.problem().signature;
    if (size() > cases_in_memory && !signature.raw) spool_ = std::make_shared<Spool>();
}

void CaseSet::assign_groups() {
    const Problem& problem = oracle_.problem();
    std::map<std::string, std::size_t> counts;
    for (const Case& each : list_.cases) ++counts[each.group];

    double declared_points = 0;
    for (const Group& group : problem.groups) {
        if (!counts.contains(group.name)) continue;
        groups_.push_back(group);
        declared_points += group.points;
    }
    const bool all_declared = groups_.size() == counts.size();
    for (std::size_t i = 0; i < size() && !all_declared; ++i) {
        const std::string& name = list_.cases[i].group;
        // In the problem's own cases a slip of the pen would silently change every score.
        if (provenance() == Provenance::stored && declared_points > 0 &&
            problem.find_group(name) == nullptr) {
            throw InputError("{}: group: problem.json has no group {}", place(i), quote(name));
        }
        const auto is_named = [&](const Group& group) { return group.name == name; };
        if (std::none_of(groups_.begin(), groups_.end(), is_named))
            groups_.push_back({name, 0, name == sample_group});
    }
    std::map<std::string, std::size_t> indexes;
    for (Group& group : groups_) {
        indexes.emplace(group.name, indexes.size());
        if (all_declared && declared_points > 0) {
            group.points *= problem.points / declared_points;
        } else {
            group.points =
                problem.points * static_cast<double>(counts[group.name]) / static_cast<double>(size());
            group.scoring = Scoring::each_case;
            group.required.clear();
        }
    }
    for (const Case& each : list_.cases) group_of_.push_back(indexes[each.group]);
}

void CaseSet::validate(std::size_t jobs) {
    validated_.get([&] {
        if (provenance() == Provenance::user) run_input_validators(jobs);
        if (!oracle_.jury().offers("validate") && !oracle_.jury().offers("check")) return true;
        parallel_for(size(), size() > cases_for_one_jury ? jobs : 1, [&](std::size_t index) {
            const Case written = as_written(index);
            if (written.input) at_place(place(index), [&] { validate_case(written); });
        });
        return true;
    });
}

void CaseSet::run_input_validators(std::size_t jobs) const {
    if (oracle_.problem().input_validators.empty()) return;
    parallel_for(size(), jobs, [&](std::size_t index) {
        at_place(place(index), [&] {
            Case written = list_.cases[index];
            read_files_of(written);
            if (!written.input) return;
            if (const auto violation = oracle_.validators().find_violation(written))
                throw InputError("input: {}", *violation);
        });
    });
}

void CaseSet::validate_case(const Case& written) const {
    Jury& jury = oracle_.jury();
    if (!written.recipe && jury.offers("validate")) {
        if (const auto violation = jury.validate(*written.input)) throw InputError("input: {}", *violation);
    }
    if (!written.expected || !jury.offers("check")) return;
    if (const auto rejection = jury.check(*written.input, *written.expected, *written.expected)) {
        throw InputError("expected: this is not a right answer: {}", rejection->message);
    }
}

Case CaseSet::as_written(std::size_t index) const {
    return with_values(list_.cases[index], oracle_.problem().signature);
}

Case CaseSet::complete(std::size_t index) {
    Case whole = as_written(index);
    if (whole.input && whole.expected) return whole;
    Completion& completion = completions_[index];
    const std::lock_guard lock(completion.mutex);
    if (completion.spooled) {
        whole.spooled = completion.spooled;
        return with_values(std::move(whole), oracle_.problem().signature);
    }
    if (completion.input) {
        whole.input = completion.input;
        whole.expected = completion.expected;
        return whole;
    }
    at_place(place(index), [&] {
        read_files_of(whole);
        if (!whole.input) whole.input = generate_input(whole);
        if (whole.expected) validate_case(whole);
        if (!whole.expected) whole.expected = find_answer(index, *whole.input);
    });
    // A recipe may stand for megabytes, and can be made again.
    if (spool_ && index >= cases_in_memory && !whole.recipe) {
        Case moved{.input = whole.input, .expected = whole.expected};
        move_values_to(spool_, moved, oracle_.problem().signature);
        completion.spooled = moved.spooled;
        if (completion.spooled) return whole;
    }
    const std::size_t bytes =
        (list_.cases[index].input ? 0 : bytes_held(*whole.input)) + bytes_held(*whole.expected);
    if (kept_bytes_ + bytes <= kept_bytes_limit) {
        kept_bytes_ += bytes;
        completion.input = whole.input;
        completion.expected = whole.expected;
    }
    return whole;
}

SharedValue CaseSet::generate_input(const Case& planned) const {
    value::Value input = oracle_.generate(*planned.recipe);
    const std::string& checksum = planned.recipe->checksum;
    if (!checksum.empty() && checksum != oracle_.checksum(input)) {
        throw JudgeError(
            "recipe: the generator no longer makes the input that this checksum stands for; "
            "`judge gen --testdata` writes the cases again");
    }
    return share(std::move(input));
}

/// Answers to recipes are large and slow to find, and caching them also spares building the reference.
SharedValue CaseSet::find_answer(std::size_t index, const value::Value& input) const {
    if (!list_.cases[index].recipe) return share(oracle_.answer(input));
    const value::Type& type = oracle_.problem().signature.answer;
    toolchain::Cache& cache = oracle_.toolchain().cache();
    const std::string key =
        Hasher().add(oracle_.key()).add(oracle_.reference_key()).add(oracle_.checksum(input)).hex();
    if (const auto text = cache.get("answers", key))
        return share(value::from_json(type, parse_json(*text), "expected"));
    value::Value answer = oracle_.answer(input);
    cache.put("answers", key, value::json_text(type, answer));
    return share(std::move(answer));
}

void hash_as_written(const Case& each, const value::Signature& signature, Hasher& hasher) {
    if (each.recipe) hasher.add(each.recipe->profile).add(each.recipe->size).add(each.recipe->seed);
    hasher.add(each.input ? value::json_text(signature.input, *each.input) : "");
    hasher.add(each.expected ? value::json_text(signature.answer, *each.expected) : "");
    hasher.add(join(each.flags.value_or(Flags{}), " "));
}

std::string CaseSet::compute_digest(Case each) const {
    const Problem& problem = oracle_.problem();
    Hasher hasher;
    if (each.recipe) hasher.add(each.recipe->checksum).add(oracle_.key());
    if (!each.expected && !problem.interactive) hasher.add(oracle_.reference_key());
    if (problem.signature.raw) {
        // The bytes themselves, since JSON cannot tell apart those that are not UTF-8.
        for (SharedValue* text : {&each.input, &each.expected})
            hasher.add(*text ? '=' + std::exchange(*text, {})->text() : "");
        hasher.add(each.flags ? compact_json(*each.flags) : "");
    }
    hash_as_written(each, problem.signature, hasher);
    return hasher.hex();
}

std::string CaseSet::digest(std::size_t index) const {
    if (raw_digests_.empty()) return compute_digest(as_written(index));
    return raw_digests_[index].get([&] {
        Case each = list_.cases[index];
        read_files_of(each);
        return compute_digest(std::move(each));
    });
}

std::string CaseSet::answer_digest(std::size_t index) {
    SharedValue expected = as_written(index).expected;
    if (!expected) expected = complete(index).expected;
    const Problem& problem = oracle_.problem();
    return hash_of(problem.signature.raw ? value::compared_part(expected->text(), problem.raw_comparison)
                                         : value::json_text(problem.signature.answer, *expected));
}

std::size_t CaseSet::baseline(std::size_t group) {
    return baselines_[group].get([&] {
        std::map<std::string, std::size_t> counts;
        std::size_t most = 0;
        for (std::size_t i = 0; i < size(); ++i) {
            if (group_of(i) == group) most = std::max(most, ++counts[answer_digest(i)]);
        }
        return most;
    });
}

std::string CaseSet::place(std::size_t index) const {
    if (list_.source.starts_with("--")) return list_.source;
    return fmt::format("{}: case {} ({})", list_.source, index + 1, quote(list_.cases[index].name));
}

}  // namespace judge::problem
