#pragma once

#include <atomic>
#include <filesystem>
#include <mutex>
#include <string>
#include <vector>

#include "base/hash.hpp"
#include "base/lazy.hpp"
#include "problem/oracle.hpp"

namespace judge::problem {

/// To validate no more than this many, starting a second jury costs more than it saves.
inline constexpr std::size_t cases_for_one_jury = 500;

/// Cases that the user gave are always all run.
enum class Provenance { stored, user };

struct CaseList {
    std::vector<Case> cases;
    std::string source;  // the file or flag that they came from, for messages
    Provenance provenance = Provenance::user;
};

/// The problem's own: its testdata, or its plan where no testdata has been written. Throws InputError.
CaseList stored_cases(const Problem& problem);
CaseList cases_from_file(const Problem& problem, const std::filesystem::path& path);

/// The stored cases of the group `sample`; none if the problem has no stored cases, or is raw and hides them.
CaseList sample_cases(const Problem& problem);

/// The samples, or without those the first few of `list`.
CaseList samples_or_first(const Problem& problem, const CaseList& list);

/// Cases with their scoring. Inputs are generated and answers found when first needed, then shared by every
/// submission. Safe to use from many threads.
class CaseSet {
public:
    CaseSet(Oracle& oracle, CaseList list);

    Oracle& oracle() const { return oracle_; }
    const CaseList& list() const { return list_; }
    Provenance provenance() const { return list_.provenance; }
    std::size_t size() const { return list_.cases.size(); }
    const Case& operator[](std::size_t index) const { return list_.cases[index]; }

    /// Only those with cases. Their points add up to the problem's.
    const std::vector<Group>& groups() const { return groups_; }
    std::size_t group_of(std::size_t index) const { return group_of_[index]; }

    /// Has the jury look at the inputs and answers that are written out; once. Throws InputError, naming the
    /// case, for any that it rejects.
    void validate(std::size_t jobs);

    /// Has the input validators look at every case. `validate` does so only for cases that the user gave.
    /// Throws InputError, naming the case.
    void run_input_validators(std::size_t jobs) const;

    /// The case with the values that were written for it. `operator[]` lacks those that are on disk.
    Case as_written(std::size_t index) const;

    /// The case with its input and its expected answer.
    Case complete(std::size_t index);

    /// Covers the case's input and expected answer, without making them.
    std::string digest(std::size_t index) const;

    /// The same for cases whose expected answers are the same.
    std::string answer_digest(std::size_t index);

    /// How many of the group's cases have its most common expected answer. A program passes that many by
    /// always giving this answer.
    std::size_t baseline(std::size_t group);

    /// "cases.json: case 3 ("one-symbol")".
    std::string place(std::size_t index) const;

private:
    struct Completion {
        std::mutex mutex;
        SharedValue input;
        SharedValue expected;
        std::optional<SpooledValues> spooled;
    };

    void assign_groups();
    std::string compute_digest(Case each) const;
    void validate_case(const Case& written) const;
    SharedValue generate_input(const Case& planned) const;
    SharedValue find_answer(std::size_t index, const value::Value& input) const;

    Oracle& oracle_;
    CaseList list_;
    std::vector<Group> groups_;
    std::vector<std::size_t> group_of_;
    std::vector<Completion> completions_;
    std::shared_ptr<Spool> spool_;  // for the completions of a large set
    mutable std::vector<Lazy<std::string>> raw_digests_;
    std::atomic<std::size_t> kept_bytes_ = 0;
    Lazy<bool> validated_;
    std::vector<Lazy<std::size_t>> baselines_;  // for each group
};

/// Adds a case's recipe, values and flags. Shards compare this, so what it adds must never change.
void hash_as_written(const Case& each, const value::Signature& signature, Hasher& hasher);

}  // namespace judge::problem
