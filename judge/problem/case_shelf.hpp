#pragma once

#include <atomic>
#include <memory>

#include "base/fd.hpp"
#include "problem/case.hpp"
#include "value/type.hpp"

namespace judge::problem {

/// The values of this many cases of a set stay in memory.
inline constexpr std::size_t cases_at_hand = 500;

/// A nameless file for the inputs and answers of typed cases, so that memory does not grow with them. Safe to
/// use from many threads.
class CaseShelf : public std::enable_shared_from_this<CaseShelf> {
public:
    explicit CaseShelf(value::Signature signature);

    /// Takes the values out of a case that has an input. It keeps them if the disk has no room.
    void put(Case& shelved);

    /// Gives them back. Throws JudgeError.
    void restore(Case& shelved) const;

private:
    value::Signature signature_;
    Fd file_;
    std::atomic<std::size_t> end_ = 0;
};

/// The case with the values that it had when it was read.
Case off_the_shelf(Case stored);

}  // namespace judge::problem
