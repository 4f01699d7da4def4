#include "classroom/similarity/similarity.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <unordered_map>

#include "classroom/similarity/alignment.hpp"
#include "classroom/similarity/fingerprints.hpp"
#include "classroom/similarity/likely_pairs.hpp"
#include "toolchain/sources/plain_tokens.hpp"

namespace judge::classroom {
namespace {

/// A program with fewer tokens of its own is scored as if it had this many.
constexpr std::size_t telling_tokens = 60;
constexpr std::size_t telling_fingerprints = 2 * telling_tokens / (winnow_window + 1);

/// A ring is the students linked by pairs with this score. When there are too many pairs, each ring shows a
/// few before any shows more.
constexpr double ring_score = 0.7;
constexpr std::size_t ring_pairs_shown = 20;

/// How many pairs are aligned for each that is wanted, since fingerprints only estimate the score.
constexpr std::size_t shortlist_factor = 5;

/// The submissions that are the same, token for token.
struct ProgramVersion {
    std::vector<std::size_t> authors;  // places in the order of the keys
    std::string_view syntax;
    std::vector<std::uint64_t> grams;
};

/// `left` and `right` are places in the order of the keys until the very end.
struct RankedPair : SimilarPair {
    std::size_t evidence = 0;  // breaks ties: the more that is shared, the less it is chance
};

using GramSet = std::vector<std::uint64_t>;  // sorted

std::vector<ProgramVersion> group_versions(const std::vector<const ComparedProgram*>& programs) {
    std::vector<ProgramVersion> versions;
    std::unordered_map<std::uint64_t, std::size_t> by_digest;
    for (std::size_t author = 0; author < programs.size(); ++author) {
        std::vector<std::uint64_t> grams = hash_grams(*programs[author]).grams;
        const std::uint64_t digest =
            std::accumulate(grams.begin(), grams.end(), std::uint64_t{0}, toolchain::mix_hash);
        const auto [found, is_new] = by_digest.try_emplace(digest, versions.size());
        grams.shrink_to_fit();
        if (is_new) versions.push_back({{}, programs[author]->syntax->name, std::move(grams)});
        versions[found->second].authors.push_back(author);
    }
    return versions;
}

/// Code is common when more than half of those who use its language have it. That says little when they are
/// few, so they must also be more than three, and more than a fifth of the class.
GramSet find_ignored_grams(const std::vector<ProgramVersion>& versions, std::size_t class_size,
                           const std::vector<ComparedProgram>& starters) {
    std::map<std::string_view, std::size_t> users;
    for (const ProgramVersion& version : versions) users[version.syntax] += version.authors.size();
    GramSet ignored;
    for (const auto& [syntax, count] : users) {
        const std::size_t most = std::max({std::size_t{3}, count / 2, class_size / 5});
        std::vector<std::pair<std::uint64_t, std::size_t>> uses;
        for (const ProgramVersion& version : versions) {
            if (version.syntax != syntax) continue;
            for (const std::uint64_t gram : distinct_grams(version.grams))
                uses.emplace_back(gram, version.authors.size());
        }
        std::sort(uses.begin(), uses.end());
        for (std::size_t at = 0; at < uses.size();) {
            const std::uint64_t gram = uses[at].first;
            std::size_t holders = 0;
            for (; at < uses.size() && uses[at].first == gram; ++at) holders += uses[at].second;
            if (holders > most) ignored.push_back(gram);
        }
    }
    for (const ComparedProgram& starter : starters) {
        const GramSequence sequence = hash_grams(starter);
        ignored.insert(ignored.end(), sequence.grams.begin(), sequence.grams.end());
    }
    return distinct_grams(std::move(ignored));
}

Fingerprints own_fingerprints(std::vector<std::uint64_t> grams, const GramSet& ignored) {
    for (std::uint64_t& gram : grams) {
        if (std::binary_search(ignored.begin(), ignored.end(), gram)) gram = no_gram;
    }
    return winnow(grams);
}

GramSequence own_sequence(const ComparedProgram& program, const GramSet& ignored) {
    GramSequence sequence = hash_grams(program);
    for (std::size_t at = 0; at < sequence.grams.size(); ++at) {
        if (std::binary_search(ignored.begin(), ignored.end(), sequence.grams[at]))
            std::fill_n(sequence.is_own.begin() + static_cast<std::ptrdiff_t>(at), gram_tokens, false);
    }
    return sequence;
}

double share_of_smaller(std::size_t shared, std::size_t left, std::size_t right, std::size_t telling) {
    return static_cast<double>(shared) / static_cast<double>(std::max(std::min(left, right), telling));
}

std::vector<RankedPair> estimate_pairs(const std::vector<ProgramVersion>& versions, const GramSet& ignored) {
    std::vector<Fingerprints> prints;
    for (const ProgramVersion& version : versions) prints.push_back(own_fingerprints(version.grams, ignored));
    std::vector<RankedPair> pairs;
    const auto add = [&](std::size_t a, std::size_t b, std::size_t right_author) {
        const std::size_t shared = a == b ? prints[a].size() : count_shared(prints[a], prints[b]);
        const double estimate =
            share_of_smaller(shared, prints[a].size(), prints[b].size(), telling_fingerprints);
        if (shared > 0) pairs.push_back({{versions[a].authors[0], right_author, estimate}, shared});
    };
    for (std::size_t index = 0; index < versions.size(); ++index) {
        const std::vector<std::size_t>& authors = versions[index].authors;
        for (std::size_t copy = 1; copy < authors.size(); ++copy) add(index, index, authors[copy]);
    }
    for (const auto& [a, b] : find_candidate_pairs(prints)) add(a, b, versions[b].authors[0]);
    return pairs;
}

void measure_pair(RankedPair& pair, const GramSequence& left, const GramSequence& right) {
    const auto own_tokens = [](const GramSequence& side) {
        return static_cast<std::size_t>(std::count(side.is_own.begin(), side.is_own.end(), true));
    };
    Alignment alignment = align_programs(left, right);
    pair.evidence = alignment.shared_tokens;
    pair.score = share_of_smaller(pair.evidence, own_tokens(left), own_tokens(right), telling_tokens);
    pair.passages = std::move(alignment.passages);
}

/// Disjoint sets of students.
class LinkedStudents {
public:
    explicit LinkedStudents(std::size_t count) : parents_(count) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    std::size_t leader(std::size_t student) {
        while (parents_[student] != student) student = parents_[student] = parents_[parents_[student]];
        return student;
    }

    /// False if they were linked already.
    bool link(const SimilarPair& pair) {
        const std::size_t left = leader(pair.left);
        const std::size_t right = leader(pair.right);
        parents_[right] = left;
        return left != right;
    }

private:
    std::vector<std::size_t> parents_;
};

/// Ranks the pairs and keeps `count`. The first to go are those that tell nothing new, since better pairs
/// already link their students; then those that add to a large ring. So one ring cannot hide the others.
void keep_best_pairs(std::vector<RankedPair>& pairs, std::size_t count, std::size_t class_size) {
    std::sort(pairs.begin(), pairs.end(), [](const RankedPair& a, const RankedPair& b) {
        return std::tie(b.score, b.evidence, a.left, a.right) <
               std::tie(a.score, a.evidence, b.left, b.right);
    });
    if (pairs.size() <= count) return;
    LinkedStudents rings(class_size);
    for (const RankedPair& pair : pairs) {
        if (pair.score >= ring_score) rings.link(pair);
    }
    enum Worth { new_lead, large_ring, already_linked };
    LinkedStudents linked(class_size);
    std::vector<std::size_t> shown(class_size);
    std::vector<std::pair<Worth, std::size_t>> turns;
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        Worth worth = already_linked;
        if (linked.link(pairs[index]))
            worth = ++shown[rings.leader(pairs[index].left)] > ring_pairs_shown ? large_ring : new_lead;
        turns.emplace_back(worth, index);
    }
    std::sort(turns.begin(), turns.end());
    turns.resize(count);
    std::sort(turns.begin(), turns.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    std::vector<RankedPair> kept;
    for (const auto& [worth, index] : turns) kept.push_back(std::move(pairs[index]));
    pairs = std::move(kept);
}

}  // namespace

Similarities find_similarities(const std::vector<ComparedProgram>& programs,
                               const std::vector<ComparedProgram>& starters,
                               const SimilarityOptions& options) {
    std::vector<const ComparedProgram*> by_key;
    for (const ComparedProgram& submission : programs) by_key.push_back(&submission);
    std::stable_sort(by_key.begin(), by_key.end(), [](const auto* a, const auto* b) {
        return std::tie(a->is_known, a->key) < std::tie(b->is_known, b->key);
    });

    const std::vector<ProgramVersion> versions = group_versions(by_key);
    const GramSet ignored = find_ignored_grams(versions, by_key.size(), starters);
    std::vector<RankedPair> pairs = estimate_pairs(versions, ignored);
    for (RankedPair& pair : pairs) {
        if (pair.left > pair.right) std::swap(pair.left, pair.right);
    }
    std::erase_if(pairs, [&](const RankedPair& pair) {
        const ComparedProgram& left = *by_key[pair.left];
        return left.is_known || (!left.team.empty() && left.team == by_key[pair.right]->team);
    });
    // One changed token spoils a whole gram's worth of fingerprints, so the estimate errs low.
    std::erase_if(pairs, [&](const RankedPair& pair) { return pair.score < options.min_score / 3; });
    keep_best_pairs(pairs, shortlist_factor * std::min(options.max_pairs, pairs.size()), by_key.size());

    for (RankedPair& pair : pairs)
        measure_pair(pair, own_sequence(*by_key[pair.left], ignored),
                     own_sequence(*by_key[pair.right], ignored));
    std::erase_if(
        pairs, [&](const RankedPair& pair) { return pair.score < options.min_score || pair.evidence == 0; });
    keep_best_pairs(pairs, options.max_pairs, by_key.size());

    Similarities found;
    LinkedStudents rings(by_key.size());
    std::vector<SimilarGroup> groups(by_key.size());
    for (const RankedPair& pair : pairs) {
        if (pair.score >= ring_score && rings.link(pair)) groups[rings.leader(pair.left)].score = pair.score;
    }
    for (std::size_t at = 0; at < by_key.size(); ++at)
        groups[rings.leader(at)].members.push_back(static_cast<std::size_t>(by_key[at] - programs.data()));
    std::erase_if(groups, [](const SimilarGroup& group) { return group.members.size() < 3; });
    found.groups = std::move(groups);
    for (RankedPair& pair : pairs) {
        found.pairs.push_back({static_cast<std::size_t>(by_key[pair.left] - programs.data()),
                               static_cast<std::size_t>(by_key[pair.right] - programs.data()), pair.score,
                               std::move(pair.passages)});
    }
    return found;
}

}  // namespace judge::classroom
