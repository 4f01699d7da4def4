#include "judging/transcript.hpp"

#include "base/printable.hpp"
#include "base/strings.hpp"

namespace judge::judging {
namespace {

// With the heading and the gap, these fill what a report shows of a program's output.
constexpr std::size_t opening_lines = 3;
constexpr std::size_t closing_lines = 7;
constexpr std::size_t longest_transcript_line = 200;

}  // namespace

void Transcript::add(char mark, std::string_view bytes) {
    while (!bytes.empty()) {
        if (!is_mid_line_ || lines_.back().front() != mark) lines_.push_back({mark, ' '});
        if (lines_.size() > opening_lines + closing_lines) {
            lines_.erase(lines_.begin() + opening_lines);
            ++left_out_;
        }
        const std::string_view piece = bytes.substr(0, bytes.find('\n'));
        lines_.back() += piece.substr(0, longest_transcript_line - lines_.back().size());
        is_mid_line_ = piece.size() == bytes.size();
        bytes.remove_prefix(piece.size() + (is_mid_line_ ? 0 : 1));
    }
}

std::string Transcript::text() const {
    std::string text = "transcript (> the submission, < the validator):\n";
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        if (i == opening_lines && left_out_ > 0) text += "... " + counted(left_out_, "line") + '\n';
        text += printable(lines_[i]) + (lines_[i].size() == longest_transcript_line ? "...\n" : "\n");
    }
    return lines_.empty() ? text + "(neither wrote anything)\n" : text;
}

}  // namespace judge::judging
