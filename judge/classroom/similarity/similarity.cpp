#include "classroom/similarity/similarity.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "classroom/similarity/alignment.hpp"
#include "classroom/similarity/gram_weights.hpp"
#include "classroom/similarity/likely_pairs.hpp"
#include "classroom/similarity/rings.hpp"
#include "classroom/similarity/versions.hpp"

namespace judge::classroom {
namespace {

/// A program whose tokens weigh less than this is scored as if they weighed this much.
constexpr double telling_weight = 60;
constexpr double telling_fingerprints = 2 * telling_weight / (winnow_window + 1);

/// How many pairs are aligned for each that is wanted, since fingerprints only estimate the score.
constexpr std::size_t shortlist_factor = 5;

std::vector<RankedPair> pair_plain_copies(const OrderedPrograms& programs,
                                          const std::vector<ProgramVersion>& versions) {
    std::vector<RankedPair> pairs;
    for (const ProgramVersion& version : versions) {
        const std::size_t first = version[0];
        if (programs[first]->is_known) continue;
        for (const std::size_t copy : version) {
            if (copy == first) continue;
            pairs.push_back({{first, copy, 1, pair_files(*programs[first], *programs[copy])}});
        }
    }
    return pairs;
}

/// A program of each version, to stand for it. None if there are only teammates, or only known sources.
std::optional<SimilarPair> choose_pair(const OrderedPrograms& programs, const ProgramVersion& one,
                                       const ProgramVersion& other) {
    for (const std::size_t a : one) {
        for (const std::size_t b : other) {
            if (may_pair(*programs[a], *programs[b])) return SimilarPair{std::min(a, b), std::max(a, b)};
        }
    }
    return std::nullopt;
}

double share_of_smaller(double shared, double left, double right, double telling) {
    return shared / std::max(std::min(left, right), telling);
}

std::vector<RankedPair> estimate_pairs(const OrderedPrograms& programs,
                                       const std::vector<ProgramVersion>& versions,
                                       const GramWeights& weights) {
    std::vector<Fingerprints> prints;
    prints.reserve(versions.size());
    for (const ProgramVersion& version : versions)
        prints.push_back(weights.fingerprints(*programs[version[0]]));
    std::vector<RankedPair> pairs;
    for (const auto& [a, b] : find_candidate_pairs(prints)) {
        std::optional<SimilarPair> pair = choose_pair(programs, versions[a], versions[b]);
        if (!pair) continue;
        const auto shared = static_cast<double>(count_shared(prints[a], prints[b]));
        pair->score = share_of_smaller(shared, static_cast<double>(prints[a].size()),
                                       static_cast<double>(prints[b].size()), telling_fingerprints);
        pairs.push_back({std::move(*pair), shared});
    }
    return pairs;
}

void measure_pair(RankedPair& pair, const GramSequence& left, const GramSequence& right) {
    const auto weight_of = [](const GramSequence& side) {
        return std::accumulate(side.weights.begin(), side.weights.end(), 0.0);
    };
    Alignment alignment = align_programs(left, right);
    pair.evidence = alignment.shared_weight;
    pair.score = share_of_smaller(pair.evidence, weight_of(left), weight_of(right), telling_weight);
    pair.passages = std::move(alignment.passages);
}

std::vector<RankedPair> pair_near_copies(const OrderedPrograms& programs,
                                         const std::vector<ProgramVersion>& versions,
                                         const std::vector<ComparedProgram>& starters,
                                         const SimilarityOptions& options) {
    OrderedPrograms students;
    for (const ProgramVersion& version : versions) {
        if (!programs[version[0]]->is_known) students.push_back(programs[version[0]]);
    }
    const GramWeights weights(students, starters);
    std::vector<RankedPair> pairs = estimate_pairs(programs, versions, weights);
    // One changed token spoils a whole gram's worth of fingerprints, so the estimate errs low.
    std::erase_if(pairs, [&](const RankedPair& pair) { return pair.score < options.min_score / 3; });
    // A pair more for each version lets a ring of any size come out whole.
    keep_best_pairs(pairs, shortlist_factor * std::min(options.max_pairs, pairs.size()) + versions.size(),
                    programs.size());
    for (RankedPair& pair : pairs)
        measure_pair(pair, weights.weigh(*programs[pair.left]), weights.weigh(*programs[pair.right]));
    std::erase_if(
        pairs, [&](const RankedPair& pair) { return pair.score < options.min_score || pair.evidence == 0; });
    rank_pairs(pairs);
    return pairs;
}

}  // namespace

Similarities find_similarities(const std::vector<ComparedProgram>& programs,
                               const std::vector<ComparedProgram>& starters,
                               const SimilarityOptions& options) {
    const OrderedPrograms ordered = order_programs(programs);
    const std::vector<ProgramVersion> versions = group_versions(ordered, starters);
    const std::vector<RankedPair> plain = pair_plain_copies(ordered, versions);
    std::vector<RankedPair> near = pair_near_copies(ordered, versions, starters, options);

    std::vector<RankedPair> links = plain;
    links.insert(links.end(), near.begin(), near.end());
    Similarities found{{}, find_groups(links, ordered)};

    keep_best_pairs(near, options.max_pairs, programs.size());
    found.pairs.assign(plain.begin(), plain.end());
    found.pairs.insert(found.pairs.end(), near.begin(), near.end());

    const auto restore_index = [&](std::size_t& index) {
        index = static_cast<std::size_t>(ordered[index] - programs.data());
    };
    for (SimilarPair& pair : found.pairs) {
        restore_index(pair.left);
        restore_index(pair.right);
    }
    for (SimilarGroup& group : found.groups) std::ranges::for_each(group.members, restore_index);
    return found;
}

}  // namespace judge::classroom
