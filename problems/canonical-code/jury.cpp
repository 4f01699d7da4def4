#include "common/random_codes.hpp"

namespace huffman::canonical_code {

constexpr size_t max_count = 50'000;
constexpr Number max_length = 50;

Json input_of(Numbers lengths, Random& random) {
    random.shuffle(lengths);
    return object("lengths", lengths);
}

Json shaped(Shape shape, size_t size, Random& random) {
    const Numbers weights = shaped_weights(shape, within(size, 1, max_count), random);
    return input_of(flattened_lengths(weights, max_length), random);
}

Json full(size_t size, Random& random) {
    return input_of(full_lengths(within(size, 1, max_count), max_length, random), random);
}

Json deep(size_t size, Random& random) {
    return input_of(deep_lengths(within(size, 1, max_count), max_length, random), random);
}

Json under_full(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    Numbers lengths = full_lengths(count + draw_size(random, 1, count / 4 + 1), max_length, random);
    lengths.resize(count);
    return input_of(lengths, random);
}

/// A full code, and one more codeword of the greatest length.
Json over_full(size_t size, Random& random) {
    Numbers lengths = deep_lengths(within(size, 1, max_count) - 1, max_length, random);
    lengths.push_back(max_length);
    return input_of(lengths, random);
}

/// So many ones that, from 32,768 on, their share of 2^50 adds up to 0 in 64 bits.
Json crowded(size_t size, Random& random) {
    const size_t count = within(size, 1, max_count);
    Numbers lengths(std::min<size_t>(count, 32'768), 1);
    lengths.resize(count, max_length);
    return input_of(lengths, random);
}

/// Long codewords with gaps between their lengths.
Json sparse(size_t size, Random& random) {
    Numbers lengths(within(size, 1, max_count));
    for (Number& length : lengths) length = random.between(bits_for(lengths.size()), max_length);
    return input_of(lengths, random);
}

Json mixed(size_t size, Random& random) {
    if (random.one_in(8)) return sparse(size, random);
    if (random.one_in(4)) return under_full(size, random);
    Numbers lengths = full_lengths(within(size, 1, max_count), max_length, random);
    Number& changed = lengths[random.below(lengths.size())];
    changed = std::clamp<Number>(changed + random.between(-2, 1), 1, max_length);
    return input_of(lengths, random);
}

Jury make_jury() {
    Jury jury;
    jury.profile("random", mixed);
    add_shapes(jury, shaped);
    jury.profile("full", full);
    jury.profile("deep", deep);
    jury.profile("under-full", under_full);
    jury.profile("over-full", over_full);
    jury.profile("crowded", crowded);
    jury.profile("sparse", sparse);
    return jury;
}

}  // namespace huffman::canonical_code

JUDGE_JURY("canonical-code", huffman::canonical_code::make_jury)
