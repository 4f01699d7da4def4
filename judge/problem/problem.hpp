#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "problem/case.hpp"
#include "toolchain/running/program.hpp"
#include "value/comparison.hpp"
#include "value/raw_comparison.hpp"
#include "value/type.hpp"

namespace judge::problem {

inline constexpr std::string_view sample_group = "sample";

/// Graded folders store a digest of these numbers, so a new way goes at the end.
enum class Scoring {
    each_case,
    all_or_nothing,
    above_constant,  // case by case, but only for the passes beyond CaseSet::baseline
};

struct Group {
    std::string name;
    double points = 0;
    bool visible = false;  // whether a student's feedback may show its cases
    Scoring scoring = Scoring::each_case;
    std::vector<std::string> required;  // earlier groups that must be passed whole for it to score
};

/// A folder with problems/, solutions/ and testdata/.
struct Kit {
    std::filesystem::path root;
    bool bundled = false;

    std::filesystem::path problem_folder(const std::string& id) const { return root / "problems" / id; }
    std::filesystem::path solutions_folder(const std::string& id) const { return root / "solutions" / id; }
    std::filesystem::path testdata_file(const std::string& id) const {
        return root / "testdata" / (id + ".json");
    }
};

/// What problem.json declares.
struct Problem {
    Kit kit;
    std::string id;
    std::string title;
    std::string summary;
    std::string difficulty;
    std::int64_t order = 0;

    value::Signature signature;
    std::vector<std::string> rules;  // that only the jury can check, in words
    toolchain::CaseLimits limits;
    double tolerance = value::default_tolerance;
    value::RawComparison raw_comparison;
    std::string jury;                           // the name of its source file; empty without one
    std::chrono::milliseconds jury_patience{};  // validators' too
    std::vector<std::string> languages;         // the ids of those that it takes; empty for all

    // Only in raw problems. The paths are below the problem's folder.
    std::vector<std::string> input_validators;
    std::vector<std::string> output_validators;
    Flags flags;               // for those, or for the comparison `kattis`
    bool interactive = false;  // the one output validator talks to the submission
    std::string include;       // the folder of included files; empty without one

    double points = 0;
    std::vector<Group> groups;
    std::vector<Case> plan;  // the cases of testdata, before inputs are generated and answers found

    /// Covers what can change a case's verdict, and so not the groups or the title.
    std::string digest;

    /// Whether only the numbers in a program's output count.
    bool compares_numbers() const { return raw_comparison.by == value::RawComparison::Unit::numbers; }

    /// A raw problem's tolerance applies to tokens and numbers alone.
    bool compares_raw_floats() const {
        const bool by_tokens = raw_comparison.by == value::RawComparison::Unit::tokens;
        return raw_comparison.tolerance && (by_tokens || (signature.raw && compares_numbers())) &&
               output_validators.empty();
    }

    std::filesystem::path folder() const { return kit.problem_folder(id); }
    std::filesystem::path declaration_file() const { return folder() / "problem.json"; }

    /// Null if there is none of that name.
    const Group* find_group(const std::string& name) const;
};

/// Throws InputError for flags that the problem's way of comparing does not understand.
void check_flags(const Problem& problem, const Flags& flags);

/// Reads problem.json. Throws InputError that names the file and the key.
Problem read_problem(const Kit& kit, const std::string& id);

}  // namespace judge::problem
