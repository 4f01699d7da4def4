#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "report/terminal.hpp"

namespace judge::report {

/// One line on stderr that is redrawn as work goes on, and erased at the end. Silent unless on a terminal.
class Progress {
public:
    Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { clear(); }

    void show(std::string_view activity);

    /// With a bar, and the time left once the work has gone on long enough to tell.
    void show(std::string_view activity, std::size_t done, std::size_t total);

    void clear();

private:
    using Clock = std::chrono::steady_clock;

    Terminal terminal_;
    bool drawn_ = false;
    Clock::time_point last_drawn_;
    std::string activity_;
    Clock::time_point started_;
    std::size_t done_at_start_ = 0;
};

}  // namespace judge::report
