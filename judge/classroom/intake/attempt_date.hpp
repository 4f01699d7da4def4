#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace judge::classroom {

/// What to make of a date such as 3-9-2026.
enum class DateOrder { month_first, day_first };

/// A number that grows with the date: "Mar 9, 2026 905 PM" gives 20260309210500. It reads dates in figures,
/// and months' names in English, French, German, Spanish, Portuguese, Italian, Dutch, Polish and
/// Russian. Else nothing.
std::optional<std::int64_t> attempt_rank(std::string_view date, DateOrder order);

/// A time as the clock on the wall showed it, and that clock's distance from UTC if it is known.
struct Moment {
    std::int64_t seconds = 0;  // since 1970
    std::optional<std::int64_t> zone;
};

/// Reads what attempt_rank reads, and a zone after a time: "Z", "UTC" or "+01:00". Nothing for a day or an
/// hour that does not exist.
std::optional<Moment> read_moment(std::string_view date, DateOrder order);

/// How much later `one` is than `other`. Where only `one` has a zone, `other` is in this machine's. Where it
/// has none, both are taken to be in the same.
std::int64_t seconds_after(const Moment& one, const Moment& other);

}  // namespace judge::classroom
