#pragma once

// Hashes of a program's runs of tokens, and the sample of them that winnowing keeps.

#include <cstdint>
#include <vector>

#include "classroom/similarity/similarity.hpp"

namespace judge::classroom {

/// The tokens in a gram: the shortest passage that counts as shared.
inline constexpr std::size_t gram_tokens = 12;

/// Two programs that share `gram_tokens + winnow_window - 1` tokens in a row share a fingerprint.
inline constexpr std::size_t winnow_window = 4;

/// Tokens of one program beyond these (some 3,000 lines) are not compared.
inline constexpr std::size_t max_compared_tokens = 20'000;

/// Stands for the gram at a token that is too near the end of its file to start one.
inline constexpr std::uint64_t no_gram = 0;

struct TokenPlace {
    std::uint32_t file = 0;
    std::uint32_t line = 0;
};

/// Each vector has an item for each token, file after file.
struct GramSequence {
    std::vector<std::uint64_t> grams;  // the one that starts at the token
    std::vector<TokenPlace> places;
    std::vector<double> weights;  // from 0 to 1: how much it says that another program has the token too
};

/// A name is hashed as the distance back to its last use within the gram. Renaming leaves that alone, yet it
/// tells `a[i] = a[j]` from `a[i] = b[i]`. Grams of different languages differ.
GramSequence hash_grams(const ComparedProgram& program);

/// The least hash of each window, in order and without repeats. It never picks `no_gram`.
std::vector<std::uint64_t> winnow(const std::vector<std::uint64_t>& grams);

/// The grams in order, without repeats or `no_gram`.
std::vector<std::uint64_t> distinct_grams(std::vector<std::uint64_t> grams);

}  // namespace judge::classroom
