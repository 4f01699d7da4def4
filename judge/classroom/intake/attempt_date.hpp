#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace judge::classroom {

/// What to make of a date such as 3-9-2026.
enum class DateOrder { month_first, day_first };

/// A number that grows with the date: "Mar 9, 2026 905 PM" gives 20260309210500. It reads dates in figures,
/// and months' names in English, French, German, Spanish, Portuguese, Italian and Dutch. Else nothing.
std::optional<std::int64_t> attempt_rank(std::string_view date, DateOrder order);

}  // namespace judge::classroom
