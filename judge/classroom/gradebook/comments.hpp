#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace judge::classroom {

/// A cell of Moodle's feedback comments, which is HTML, with `scores` in place of the judge's earlier ones. A
/// score is like "encode-string: 45 of 100" or "encode-string: 80 of 100 (adjusted)". Each of `comments` is
/// added unless it is there, and all other words stay.
std::string updated_comment(std::string_view old, const std::vector<std::string>& scores,
                            const std::vector<std::string>& comments, bool is_unicode);

}  // namespace judge::classroom
