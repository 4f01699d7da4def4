#pragma once

#include <mutex>
#include <optional>
#include <set>
#include <string>

#include <map>
#include "classroom/results/grade_folder.hpp"
#include "classroom/results/record.hpp"
#include "toolchain/building/cache.hpp"

namespace judge::classroom {

/// Results as they arrive, a file for each, in the folder of grades. Safe to use from many threads.
///
/// The rule for reuse: the key covers everything that decides the result, and the result is neither a judge
/// error nor near the time limit. An entry that is damaged is absent.
class Journal {
public:
    /// With caching off, what earlier runs left is not used.
    Journal(const GradeFolder& folder, toolchain::Caching caching) : folder_(folder), caching_(caching) {}

    std::optional<Marking> find(const std::string& key);
    void add(const std::string& key, const Marking& marking);

    /// Removes the entries that this run had no use for.
    void prune();

    /// The seed of the fresh cases that were last asked for.
    std::optional<std::int64_t> seed() const;
    void record_seed(std::int64_t seed) const;

private:
    const GradeFolder& folder_;
    const toolchain::Caching caching_;
    std::mutex mutex_;
    std::set<std::string> used_;
    std::set<std::string> added_;
    std::map<std::string, Marking> for_this_run_;  // those that may vary
};

}  // namespace judge::classroom
