#pragma once

#include <map>
#include <vector>

#include "classroom/intake/assembly.hpp"
#include "classroom/intake/selection.hpp"

namespace judge::classroom {

using Files = std::vector<const Candidate*>;

bool has_file(const Files& files, const Candidate& file);

/// Which of one student's files are meant for which problem. Samples are run only where names and functions
/// do not tell, and never twice.
class Claims {
public:
    Claims(const std::vector<Candidate>& files, const Wanted& wanted, const SampleTrial& trial);

    const Files& on(std::size_t problem) const { return claims_[problem]; }

    /// Whether the problem's files were merely left over.
    bool is_guessed(std::size_t problem) const { return guessed_[problem]; }

    /// As SampleTrial gives it; 0 where nothing may be run.
    double share(const Candidate& file, std::size_t problem);
    bool was_tried(const Candidate& file, std::size_t problem) const {
        return shares_[problem].contains(&file);
    }

    /// The fewest files that build. A stray file that is broken then does no harm.
    Assembly assembly_of(const Candidate& entry, std::size_t problem) const;
    judging::Submission submission_of(const Assembly& assembly) const;

private:
    bool is_used(const Candidate& file) const;
    Files leftovers() const;
    void claim(std::size_t problem, const Candidate& file);
    void claim_by_evidence(const Candidate& file);
    void claim_mislabelled(std::size_t problem);
    void claim_programs_with_helpers(std::size_t problem);
    void claim_named_leftovers();
    void claim_other_leftovers();

    const std::vector<Candidate>& files_;
    const Wanted& wanted_;
    const SampleTrial& trial_;

    // For each problem.
    std::vector<Files> claims_;
    std::vector<std::map<const Candidate*, double>> shares_;
    std::vector<bool> guessed_;
};

}  // namespace judge::classroom
