#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>

#include "judging/result.hpp"
#include "problem/oracle.hpp"

namespace judge::judging {

/// What one program did on the cases of one problem, by the cases' digests.
///
/// The rule for reuse: the program, the problem's limits and jury, the case and the judge are all unchanged,
/// and the run was well inside the limits on time and memory. A time-out or a judge error is never kept.
class ResultCache {
public:
    ResultCache(problem::Oracle& oracle, const std::string& program_key);

    bool contains(const std::string& case_digest) const { return known_.contains(case_digest); }

    /// Without name, group, input or expected answer; with `got` only if the case failed.
    std::optional<CaseResult> find(const std::string& case_digest) const;

    /// Safe to call from many threads.
    void add(const std::string& case_digest, const CaseResult& result);

    void save();

private:
    bool is_reusable(const CaseResult& result) const;

    problem::Oracle& oracle_;
    std::string key_;
    std::map<std::string, std::string> known_;
    std::mutex added_mutex_;
    std::string added_;
};

}  // namespace judge::judging
