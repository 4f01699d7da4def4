#include "problem/problem.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "problem/case_file.hpp"
#include "value/constraints.hpp"
#include "value/kattis_comparison.hpp"
#include "value/number_comparison.hpp"

namespace judge::problem {
namespace {

constexpr int problem_format = 1;
constexpr double max_points = 1e9;

const Json& object_or_empty(const JsonObject& parent, const std::string& key) {
    static const Json empty = Json::object();
    const Json* member = parent.find(key);
    return member != nullptr ? *member : empty;
}

void read_limits(const Json& json, Problem& problem) {
    const JsonObject limits(json, {"time_ms", "memory_mib", "output_mib", "jury_ms", "language_factors"});
    problem.limits.scales_time = limits.flag("language_factors", true);
    problem.limits.time = std::chrono::milliseconds(limits.integer("time_ms", 1, 600'000, 1000));
    problem.limits.memory = static_cast<std::size_t>(limits.integer("memory_mib", 4, 65'536, 256)) * mib;
    problem.limits.output = static_cast<std::size_t>(limits.integer("output_mib", 1, 1024, 64)) * mib;
    problem.jury_patience = std::chrono::milliseconds(limits.integer("jury_ms", 1, 600'000, 20'000));
}

void require_paths_inside(const std::string& key, const std::vector<std::string>& paths) {
    for (const std::filesystem::path path : paths) {
        if (path.empty() || path.is_absolute() || std::find(path.begin(), path.end(), "..") != path.end())
            throw InputError("{}: {} is not a path inside the problem's folder", key, quote(path.string()));
    }
}

void read_output_validation(const JsonObject& compare, Problem& problem) {
    problem.output_validators = compare.texts("validators");
    require_paths_inside("validators", problem.output_validators);
    problem.flags = compare.texts("flags");
    problem.interactive = compare.flag("interactive", false);
    if (problem.interactive && problem.output_validators.size() != 1)
        throw InputError("interactive: it needs exactly one program under \"validators\"");
    if (!problem.output_validators.empty() && !problem.jury.empty())
        throw InputError("validators: a problem has either these or a jury");
    if (!problem.output_validators.empty() && problem.compares_numbers())
        throw InputError(R"(validators: a problem has either these or "by": "numbers")");
    at_place("flags", [&] { check_flags(problem, problem.flags); });
}

void read_package_files(const JsonObject& declared, Problem& problem) {
    for (const char* key : {"input_validators", "include"}) {
        if (declared.find(key) != nullptr && !problem.signature.raw)
            throw InputError("{}: only a raw problem can have this", key);
    }
    problem.input_validators = declared.texts("input_validators");
    require_paths_inside("input_validators", problem.input_validators);
    problem.include = declared.text("include", "");
    if (!problem.include.empty()) require_paths_inside("include", {problem.include});
}

void declare_numbers_only(Problem& problem) {
    value::Type& answer = problem.signature.answer;
    if (!problem.compares_numbers())
        throw InputError(R"(by: a problem with a typed signature can only have "numbers")");
    if (!value::is_made_of_numbers(answer)) {
        throw InputError(
            R"(by: "numbers" needs an answer of ints and floats, or lists, maps and records of them, not {})",
            type_name(answer));
    }
    answer.constraints.numbers_only = true;
}

void read_comparison(const Json& json, Problem& problem) {
    const JsonObject compare =
        problem.signature.raw ? JsonObject(json, {"tolerance", "by", "validators", "flags", "interactive"})
                              : JsonObject(json, {"tolerance", "by", "unordered"});
    problem.tolerance = compare.number("tolerance", 0, 1e9, value::default_tolerance);
    if (compare.find("tolerance") != nullptr) problem.raw_comparison.tolerance = problem.tolerance;
    problem.raw_comparison.by = static_cast<value::RawComparison::Unit>(
        compare.choice("by", {"tokens", "lines", "bytes", "kattis", "numbers"}));
    if (!problem.signature.raw && compare.find("by") != nullptr) declare_numbers_only(problem);
    if (problem.raw_comparison.by == value::RawComparison::Unit::kattis && problem.raw_comparison.tolerance)
        throw InputError(R"(tolerance: with "kattis", write "flags": ["float_tolerance", "1e-6"])");
    read_output_validation(compare, problem);
    for (const std::string& path : compare.texts("unordered")) {
        value::Type& type = *at_place("unordered", [&] { return &value::type_at(problem.signature, path); });
        if (!path.starts_with("return") || type.kind != value::Kind::list) {
            throw InputError("unordered: {} is not a list in the answer; such paths start with \"return\"",
                             quote(path));
        }
        type.constraints.unordered = true;
    }
}

void read_planned_case(const Json& json, const std::string& group, Problem& problem) {
    const bool is_given = json.contains("input");
    const JsonObject planned = is_given
                                   ? JsonObject(json, {"name", "input"})
                                   : JsonObject(json, {"name", "input", "profile", "size", "seed", "count"});
    const Case first{.name = planned.text("name"), .group = group};
    if (is_given) {
        problem.plan.push_back(first);
        problem.plan.back().input = share(read_input(problem.signature, planned.at("input")));
        return;
    }
    Recipe recipe = read_recipe(planned);
    const std::int64_t count = planned.integer("count", 1, 10'000, 1);
    for (std::int64_t i = 1; i <= count; ++i, ++recipe.seed) {
        problem.plan.push_back(first);
        problem.plan.back().recipe = recipe;
        if (count > 1) problem.plan.back().name += fmt::format("-{}", i);
    }
}

void read_group(const Json& json, Problem& problem) {
    const JsonObject group(json, {"name", "points", "visible", "scoring", "requires", "cases"});
    const std::string name = group.text("name");
    if (name.empty() || problem.find_group(name) != nullptr)
        throw InputError("name: each group needs its own");
    for (const std::string& required : group.texts("requires")) {
        if (problem.find_group(required) == nullptr)
            throw InputError("requires: there is no earlier group {}", quote(required));
    }
    problem.groups.push_back(
        {name, group.number("points", 0, max_points), group.flag("visible", name == sample_group),
         static_cast<Scoring>(group.choice("scoring", {"each", "all", "above_constant"})),
         group.texts("requires")});
    const Json& cases = group.list("cases");
    for (std::size_t i = 0; i < cases.size(); ++i) {
        at_place(place_of("case", i, cases[i]), [&] { read_planned_case(cases[i], name, problem); });
    }
}

void read_scoring(const JsonObject& declared, Problem& problem) {
    const Json& groups = declared.list("groups");
    double total = 0;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        at_place(place_of("group", i, groups[i]), [&] { read_group(groups[i], problem); });
        total += problem.groups.back().points;
    }
    if (!groups.empty() && total == 0) throw InputError("groups: none has any points");
    problem.points = declared.number("points", 1e-6, max_points, groups.empty() ? 100 : total);
}

void read_declaration(const Json& json, Problem& problem) {
    check_format(json, problem_format, "problem");
    const JsonObject declared(json, {"format", "title", "summary", "difficulty", "order", "signature",
                                     "function", "constraints", "rules", "limits", "compare", "jury",
                                     "groups", "points", "languages", "input_validators", "include"});
    problem.title = declared.text("title", problem.id);
    problem.summary = declared.text("summary", "");
    problem.difficulty = declared.text("difficulty", "");
    problem.order = declared.integer("order", -1'000'000, 1'000'000, 1'000'000);
    problem.rules = declared.texts("rules");
    problem.jury = declared.text("jury", "");
    if (problem.jury.find('/') != std::string::npos)
        throw InputError("jury: expected a file beside problem.json");

    const std::string function = declared.text("function", replace_all(problem.id, "-", "_"));
    const std::string signature = declared.text("signature");
    problem.signature = at_place("signature", [&] { return value::parse_signature(function, signature); });
    at_place("constraints", [&] {
        value::declare_constraints(problem.signature, object_or_empty(declared, "constraints"));
    });
    at_place("limits", [&] { read_limits(object_or_empty(declared, "limits"), problem); });
    at_place("compare", [&] { read_comparison(object_or_empty(declared, "compare"), problem); });
    read_scoring(declared, problem);
    read_package_files(declared, problem);
    problem.languages = declared.texts("languages");

    Hasher hasher;
    hasher.add(function);
    for (const char* key :
         {"signature", "constraints", "limits", "compare", "jury", "languages", "include"}) {
        hasher.add(compact_json(object_or_empty(declared, key)));
    }
    problem.digest = hasher.hex();
}

}  // namespace

const Group* Problem::find_group(const std::string& name) const {
    const auto found =
        std::find_if(groups.begin(), groups.end(), [&](const Group& group) { return group.name == name; });
    return found == groups.end() ? nullptr : &*found;
}

void check_flags(const Problem& problem, const Flags& flags) {
    if (flags.empty() || !problem.output_validators.empty()) return;
    if (problem.raw_comparison.by != value::RawComparison::Unit::kattis)
        throw InputError("flags are for output validators, or for the comparison \"kattis\"");
    value::parse_kattis_flags(flags);
}

Problem read_problem(const Kit& kit, const std::string& id) {
    Problem problem{.kit = kit, .id = id};
    const Json json = read_json_file(problem.declaration_file(), max_problem_file_bytes);
    at_place(problem.declaration_file().string(), [&] { read_declaration(json, problem); });
    return problem;
}

}  // namespace judge::problem
