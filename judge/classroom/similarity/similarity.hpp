#pragma once

// Finds submissions that look alike. It is a lead for the teacher, never proof, and never changes a score.
//
// Plain copies, which differ only in layout, comments, imports and names, are found by a hash of the whole
// program, and are always listed. Other programs are scored by the passages that they share, where code
// counts less the more of the class has it. Only programs in the same language are compared (C and C++ count
// as one). The cost grows with the size of the class, not with its square. docs/similarity.md has the rules.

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
    std::string team{};  // empty for a student who works alone; teammates are never a pair
    /// A known source, such as a solution of the kit, has its label as `key`. It is compared with students
    /// only, and is no member of the class.
    bool is_known = false;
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
    std::size_t left = 0;   // an index into the programs; always a student
    std::size_t right = 0;  // a known source, or the student with the larger key
    /// 1 for a plain copy. Otherwise from 0 to 1: how much of the shorter program's own code is also in the
    /// other. Programs with very little code of their own score less, since they are alike by chance.
    double score = 0;
    std::vector<SharedPassage> passages;  // in the order of the left program
};

/// Three or more programs, linked by plain copies and by pairs with a high score.
struct SimilarGroup {
    std::vector<std::size_t> members;  // indexes into the programs: students by key, then known sources
    double score = 0;                  // of the weakest pair that is needed to link the members
};

struct Similarities {
    std::vector<SimilarPair> pairs;    // best first, and plain copies before all others
    std::vector<SimilarGroup> groups;  // best first; a student is in one at most
};

/// Tests lower these, to see the pairs that are left out.
struct SimilarityOptions {
    std::size_t max_pairs = 100;  // beside those of plain copies, which are never left out
    double min_score = 0.5;
};

/// Compares the programs for one problem. Plain copies are each paired with the first only: ten give nine
/// pairs and one group of ten. Of teammates who handed in the same program, only the first by key appears.
/// `starters` is any code that was handed out, in any languages and styles; their keys are not used.
Similarities find_similarities(const std::vector<ComparedProgram>& programs,
                               const std::vector<ComparedProgram>& starters,
                               const SimilarityOptions& options = {});

}  // namespace judge::classroom
