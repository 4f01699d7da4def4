#pragma once

#include <deque>
#include <string>
#include <string_view>

namespace judge::judging {

/// The first and the last few lines of a conversation of any length.
class Transcript {
public:
    /// `mark` stands before each line of that speaker.
    void add(char mark, std::string_view bytes);

    /// With a heading. Safe to print.
    std::string text() const;

private:
    std::deque<std::string> lines_;
    std::size_t left_out_ = 0;
    bool is_mid_line_ = false;
};

}  // namespace judge::judging
