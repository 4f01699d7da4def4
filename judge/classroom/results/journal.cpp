#include "classroom/results/journal.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "problem/case.hpp"

namespace judge::classroom {
namespace {

constexpr std::string_view journal_name = "journal";
constexpr std::string_view seed_name = "seed.json";

}  // namespace

std::optional<Marking> Journal::find(const std::string& key) {
    bool is_of_this_run = false;
    {
        const std::lock_guard lock(mutex_);
        used_.insert(key);
        is_of_this_run = added_.contains(key);
        if (const auto found = for_this_run_.find(key); found != for_this_run_.end()) return found->second;
    }
    if (caching_ == toolchain::Caching::off && !is_of_this_run) return std::nullopt;
    try {
        Marking marking = parse_marking(read_file(folder_.state(journal_name) / key, max_case_file_bytes));
        if (is_of_this_run || marking.near_limit() == nullptr) return marking;
    } catch (const InputError&) {
        return std::nullopt;
    }
    return std::nullopt;
}

void Journal::add(const std::string& key, const Marking& marking) {
    if (marking.verdict == judging::Verdict::judge_error) return;
    if (marking.may_vary) {
        const std::lock_guard lock(mutex_);
        for_this_run_.emplace(key, marking);
        return;
    }
    folder_.write(folder_.state(journal_name) / key, compact_json(marking_json(marking)));
    const std::lock_guard lock(mutex_);
    used_.insert(key);
    added_.insert(key);
}

void Journal::prune() {
    for (const fs::path& entry : sorted_entries(folder_.state(journal_name))) {
        if (!used_.contains(entry.filename().string())) remove_tree(entry);
    }
}

std::optional<std::int64_t> Journal::seed() const {
    const fs::path path = folder_.state(seed_name);
    if (!fs::exists(path)) return std::nullopt;
    const Json json = read_json_file(path, kib);
    return at_place(path.string(), [&] {
        check_format(json, record_format, "grading record");
        return JsonObject(json, {"format", "seed"}).integer("seed", 0, problem::max_seed);
    });
}

void Journal::record_seed(std::int64_t seed) const {
    folder_.write(folder_.state(seed_name), pretty_json({{"format", record_format}, {"seed", seed}}));
}

}  // namespace judge::classroom
