#pragma once

#include "cli/output.hpp"
#include "report/progress.hpp"
#include "service/events.hpp"

namespace judge::cli {

/// Shows a service's events on stderr. Call `clear` before printing anything else.
class TerminalEvents : public service::Events {
public:
    void on_activity(std::string_view activity) override { progress_.show(activity); }

    void on_progress(std::string_view activity, std::size_t done, std::size_t total) override {
        progress_.show(activity, done, total);
    }

    void on_warning(std::string_view message) override {
        clear();
        warn(message);
    }

    /// Erases the line of progress.
    void clear() { progress_.clear(); }

private:
    report::Progress progress_;
};

}  // namespace judge::cli
