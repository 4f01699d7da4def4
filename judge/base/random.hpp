#pragma once

// Header-only and free of other includes, because juries use it too.

#include <cstdint>
#include <utility>

namespace judge {

/// SplitMix64. The same seed gives the same numbers with every compiler and standard library, which the
/// standard distributions and std::shuffle do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15ULL;
        mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9ULL;
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBULL;
        return mixed ^ mixed >> 31;
    }

    /// Uniform in 0 to `count` - 1; `count` must be positive.
    std::uint64_t below(std::uint64_t count) {
        const std::uint64_t biased = (0 - count) % count;
        std::uint64_t drawn = next();
        while (drawn < biased) drawn = next();
        return drawn % count;
    }

    /// Uniform in `low` to `high`, both included.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        const std::uint64_t count = static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low) + 1;
        return static_cast<std::int64_t>(static_cast<std::uint64_t>(low) +
                                         (count == 0 ? next() : below(count)));
    }

    /// Uniform in [0, 1).
    double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

    bool one_in(std::uint64_t count) { return below(count) == 0; }

    template <typename Sequence>
    auto pick(const Sequence& items) {
        return items[below(items.size())];
    }

    template <typename Sequence>
    void shuffle(Sequence& items) {
        for (auto count = items.size(); count > 1; --count) std::swap(items[count - 1], items[below(count)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace judge
