#include "diagnosis/growth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/strings.hpp"
#include "diagnosis/counterexample.hpp"
#include "value/constraints.hpp"
#include "value/editing.hpp"
#include "value/generation.hpp"

namespace judge::diagnosis {
namespace {

using namespace std::chrono_literals;
using std::chrono::microseconds;

constexpr auto all_processor_time = 3500ms;
constexpr auto longest_measuring = 8s;
constexpr auto longest_timed_run = 1500ms;
constexpr auto convincing_time = 120ms;
constexpr double farthest_linear_claim = 8;  // times the last size: a faster-growing term may hide below
constexpr std::int64_t largest_exponential_size = 1000;

double exponent_between(const Timing& small, const Timing& large) {
    return std::log(large.cpu * 1.0 / small.cpu) /
           std::log(static_cast<double>(large.size) / static_cast<double>(small.size));
}

std::optional<Law> law_of_exponent(double exponent) {
    if (exponent > 0.6 && exponent < 1.4) return Law::linear;
    if (exponent > 1.7 && exponent < 2.5) return Law::quadratic;
    if (exponent > 2.7 && exponent < 3.5) return Law::cubic;
    return std::nullopt;
}

/// Inputs like that of one case, of any smaller size: from its recipe, or cut from its longest parameter.
class ScaledInputs {
public:
    ScaledInputs(problem::Oracle& oracle, const problem::Case& slow)
        : oracle_(oracle), signature_(oracle.problem().signature), slow_(slow) {
        for (std::size_t i = 0; i < signature_.input.parts.size(); ++i) {
            if (!signature_.input.parts[i].has_length() || length_of((*slow.input)[i]) <= full_size_)
                continue;
            longest_ = i;
            full_size_ = length_of((*slow.input)[i]);
        }
        if (slow.recipe) full_size_ = slow.recipe->size;
    }

    std::int64_t full_size() const { return full_size_; }
    std::int64_t least_size() const { return std::max<std::int64_t>(4, value::size_range(signature_).low); }

    std::optional<value::Value> of_size(std::int64_t size) const {
        if (size == full_size_) return *slow_.input;
        if (slow_.recipe) return oracle_.generate({slow_.recipe->profile, size, slow_.recipe->seed});
        const value::Span rest{static_cast<std::size_t>(size), static_cast<std::size_t>(full_size_ - size)};
        for (value::Value& cut :
             without_span(signature_, *slow_.input, signature_.input.parts[longest_], {longest_}, rest)) {
            if (!oracle_.find_violation(cut)) return std::move(cut);
        }
        return std::nullopt;
    }

private:
    problem::Oracle& oracle_;
    const value::Signature& signature_;
    const problem::Case& slow_;
    std::size_t longest_ = 0;
    std::int64_t full_size_ = 0;
};

class Stopwatch {
public:
    /// `factor` is that of the program's language.
    Stopwatch(problem::Oracle& oracle, const toolchain::Program& program, const ScaledInputs& inputs,
              double factor)
        : limits_(oracle.problem().limits), program_(program), inputs_(inputs), factor_(factor) {
        start_up_ = time(inputs.least_size(), longest_timed_run, 2).value_or(0us);
    }

    bool has_time() const {
        return used_ < all_processor_time && std::chrono::steady_clock::now() < deadline_;
    }

    /// Less than this is lost in the noise of starting.
    microseconds resolution() const { return std::max<microseconds>(2ms, start_up_ / 2); }

    /// Without start-up. Nothing if it did not answer in the time allowed.
    std::optional<microseconds> time(std::int64_t size, microseconds allowed, int repeats = 1) {
        const std::optional<value::Value> input = inputs_.of_size(size);
        limits_.time = std::chrono::ceil<std::chrono::milliseconds>((allowed + start_up_) / factor_);
        std::optional<microseconds> least;
        for (int run = 0; input && run < repeats; ++run) {
            const toolchain::Execution execution = program_.run(*input, limits_);
            used_ += std::max(execution.cpu - start_up_, 0us);
            if (!execution.answer) return std::nullopt;
            least = std::min(least.value_or(microseconds::max()), execution.cpu - start_up_);
        }
        return least;
    }

private:
    toolchain::CaseLimits limits_;
    const toolchain::Program& program_;
    const ScaledInputs& inputs_;
    double factor_;
    microseconds start_up_{};
    microseconds used_{};
    std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::now() + longest_measuring;
};

/// Doubles the size while that can be afforded; once a run is cut off, closes in on that size from below.
std::vector<Timing> time_rising_sizes(Stopwatch& watch, const ScaledInputs& inputs) {
    std::vector<Timing> timings;
    Timing last{inputs.least_size(), 0us};
    std::int64_t too_large = inputs.full_size() + 1;
    // Timings that look linear may be a runtime warming up, so those go on.
    const auto is_settled = [&] {
        return last.cpu >= convincing_time && find_law(timings).value_or(Law::linear) != Law::linear;
    };
    while (watch.has_time() && !is_settled()) {
        const bool was_cut_off = too_large <= inputs.full_size();
        const std::int64_t size =
            was_cut_off ? (last.size + too_large) / 2 : std::min(2 * last.size, inputs.full_size());
        if (size <= last.size) break;
        const auto allowed = std::max<microseconds>(12 * last.cpu, 200ms + 4 * watch.resolution());
        const auto cpu = watch.time(size, std::min<microseconds>(allowed, longest_timed_run));
        if (!cpu) {
            too_large = size;
            continue;
        }
        last = {size, *cpu};
        if (*cpu >= watch.resolution()) {
            timings.push_back(last);
        } else {
            timings.clear();
        }
    }
    return timings;
}

std::optional<Law> law_of_reference(problem::Oracle& oracle, const ScaledInputs& inputs) {
    if (!can_make_inputs(oracle) || inputs.full_size() < 16 * inputs.least_size()) return std::nullopt;
    Stopwatch watch(oracle, oracle.reference(), inputs, 1);
    const auto whole = watch.time(inputs.full_size(), longest_timed_run, 2);
    const auto part = watch.time(inputs.full_size() / 4, longest_timed_run, 2);
    // A reference is quick, so this is as much as its timings can show.
    if (!whole || !part || *whole < 1ms || *part < 200us) return std::nullopt;
    return law_of_exponent(exponent_between({1, *part}, {4, *whole}));
}

}  // namespace

std::optional<Law> find_law(const std::vector<Timing>& timings) {
    if (timings.size() < 3) return std::nullopt;
    const Timing* last = &timings.back();
    const double earlier = exponent_between(last[-2], last[-1]);
    const double later = exponent_between(last[-1], last[0]);
    const double overall = exponent_between(last[-2], last[0]);
    if (last->cpu < 3 * last[-2].cpu) return std::nullopt;
    if (overall > 5 && std::min(earlier, later) > 0 && last->size <= largest_exponential_size)
        return Law::exponential;
    if (std::abs(later - earlier) > 0.6 || last->size < 2 * last[-2].size) return std::nullopt;
    return law_of_exponent(overall);
}

std::optional<Growth> measure_growth(problem::Oracle& oracle, const toolchain::Program& program,
                                     const problem::Case& slow, std::chrono::milliseconds time_limit) {
    const ScaledInputs inputs(oracle, slow);
    if (oracle.problem().interactive || inputs.full_size() < 4 * inputs.least_size()) return std::nullopt;
    Stopwatch watch(oracle, program, inputs, time_limit * 1.0 / oracle.problem().limits.time);
    std::vector<Timing> timings = time_rising_sizes(watch, inputs);
    const std::optional<Law> law = find_law(timings);
    if (!law) return std::nullopt;
    // A law that does not lead to the time-out is not the reason for it.
    const double exponent = *law == Law::exponential ? 9 : static_cast<double>(*law) + 1.3;
    const double scale = static_cast<double>(inputs.full_size()) / static_cast<double>(timings.back().size);
    if (timings.back().cpu * std::pow(scale, exponent) < time_limit / 2) return std::nullopt;
    // The cost of warming up makes a steeper law look linear.
    if (*law == Law::linear && (scale > farthest_linear_claim || program.warms_up())) return std::nullopt;
    timings.erase(timings.begin(), timings.end() - 3);
    return Growth{*law, law_of_reference(oracle, inputs), std::move(timings)};
}

std::string_view law_text(Law law) {
    constexpr std::array texts{"n or n log n", "n^2", "n^3", "exponential"};
    return texts.at(static_cast<std::size_t>(law));
}

std::string growth_text(const Growth& growth) {
    const auto about = [](Law law) {
        return fmt::format("{}{}", law == Law::exponential ? "" : "about ", law_text(law));
    };
    std::vector<std::string> timings;
    for (const Timing& timing : growth.timings) {
        timings.push_back(fmt::format("{} ms at n = {}", with_commas(judging::whole_milliseconds(timing.cpu)),
                                      with_commas(timing.size)));
    }
    std::string text = fmt::format("The running time is {} ({})", about(growth.law), join(timings, "; "));
    if (!growth.reference) return text + '.';
    if (growth.law != *growth.reference) return text + "; the reference is " + about(*growth.reference) + '.';
    return text +
           ", like the reference's. Look for slow steps, such as input and output, before a new method.";
}

}  // namespace judge::diagnosis
