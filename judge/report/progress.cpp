#include "report/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cmath>

#include "base/files.hpp"
#include "base/printable.hpp"
#include "base/utf8.hpp"

namespace judge::report {
namespace {

constexpr std::size_t bar_columns = 20;
constexpr std::chrono::milliseconds redraw_interval{50};

std::string time_left_text(double seconds) {
    if (seconds < 90) return fmt::format("{:.0f} s left", std::ceil(seconds));
    if (seconds < 5400) return fmt::format("{:.0f} min left", seconds / 60);
    return fmt::format("{:.1f} h left", seconds / 3600);
}

}  // namespace

Progress::Progress() : terminal_(Terminal::of(STDERR_FILENO)) {}

void Progress::show(std::string_view activity) {
    if (!terminal_.interactive) return;
    const std::string line = printable(activity.substr(0, activity.find('\n')));
    write_all(STDERR_FILENO, fmt::format("\r{}\x1b[K", utf8_prefix(line, terminal_.width - 1)));
    drawn_ = true;
    last_drawn_ = Clock::now();
}

void Progress::show(std::string_view activity, std::size_t done, std::size_t total) {
    if (!terminal_.interactive || total == 0) return;
    const Clock::time_point now = Clock::now();
    if (activity != activity_ || done < done_at_start_ || done == 0) {
        activity_ = activity;
        started_ = now;
        done_at_start_ = done;
    } else if (now - last_drawn_ < redraw_interval) {
        return;
    }
    const std::size_t filled = bar_columns * std::min(done, total) / total;
    std::string line = fmt::format("{} [{}{}] {}/{}", activity, std::string(filled, '#'),
                                   std::string(bar_columns - filled, '-'), done, total);
    const double elapsed = std::chrono::duration<double>(now - started_).count();
    if (elapsed > 2 && done > done_at_start_ && done < total) {
        line += ", " + time_left_text(elapsed * static_cast<double>(total - done) /
                                      static_cast<double>(done - done_at_start_));
    }
    show(line);
}

void Progress::clear() {
    if (drawn_) write_all(STDERR_FILENO, "\r\x1b[K");
    drawn_ = false;
}

}  // namespace judge::report
