#pragma once

// Finds submissions that look alike. It is a lead for the teacher, never proof, and never changes a score.
//
// Programs are compared as tokens, with comments, layout and imports dropped and names made alike, by
// winnowed fingerprints. So renaming, reformatting and reordering functions hide nothing. Code from the
// starter, and code that most of the class shares, does not count. Only submissions in the same language are
// compared (C and C++ count as one). The cost grows with the size of the class, not with its square.
// The first 20,000 tokens of a program are compared. Code is "shared by most" when more than half of those
// who use its language have it, and they are more than three and more than a fifth of the class.

#include <cstddef>
#include <string>
#include <vector>

#include "toolchain/sources/source.hpp"
#include "toolchain/sources/syntax.hpp"

namespace judge::classroom {

struct ComparedProgram {
    std::string key;  // tells students apart and breaks ties, so the order of the input does not matter
    const toolchain::Syntax* syntax = nullptr;
    std::vector<toolchain::SourceFile> files;
};

struct LineRange {
    std::size_t file = 0;   // an index into `files`
    std::size_t first = 0;  // from 1
    std::size_t last = 0;   // included
};

/// A passage that both programs have.
struct SharedPassage {
    LineRange left;
    LineRange right;
};

struct SimilarPair {
    std::size_t left = 0;  // indexes into the submissions; the left one has the smaller key
    std::size_t right = 0;
    /// From 0 to 1: how much of the shorter program's own code is also in the other. Programs with very
    /// little code of their own score less, since they are alike by chance.
    double score = 0;
    std::vector<SharedPassage> passages;  // in the order of the left program
};

/// Tests lower these, to see the pairs that are left out.
struct SimilarityOptions {
    std::size_t max_pairs = 100;
    double min_score = 0.5;
};

/// The most similar pairs among one problem's submissions, best first. Of several submissions that are the
/// same token for token, each is paired with the first only: ten copies give nine pairs, not forty-five.
/// `starters` is any code that was handed out, in any languages and styles; their keys are not used.
std::vector<SimilarPair> find_similar_pairs(const std::vector<ComparedProgram>& submissions,
                                            const std::vector<ComparedProgram>& starters,
                                            const SimilarityOptions& options = {});

}  // namespace judge::classroom
