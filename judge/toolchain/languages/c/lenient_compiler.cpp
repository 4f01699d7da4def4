#include "toolchain/languages/c/lenient_compiler.hpp"

#include <algorithm>

#include "toolchain/building/compiler.hpp"
#include "toolchain/languages/c/risks.hpp"
#include "toolchain/languages/c/zeroing.hpp"
#include "toolchain/sources/source_layout.hpp"

namespace judge::toolchain {
namespace {

constexpr int most_repairs = 12;

/// Flags such as these show that a teacher wants the compiler to have the last word.
bool decides_on_warnings(const std::string& flag) {
    return flag.starts_with("-Werror") || flag == "-pedantic-errors" || flag == "-w";
}

Plan with_flags(Plan plan, const Words& flags) {
    plan.flags.insert(plan.flags.begin(), flags.begin(), flags.end());
    return plan;
}

}  // namespace

LenientCompiler::LenientCompiler(const BuildRequest& request, const CompilerAccess& compiler,
                                 std::string harness_mark)
    : request_(request), compiler_(compiler), harness_mark_(std::move(harness_mark)) {
    const Words& flags = flags_for(request);
    if (request.author == Author::problem || std::any_of(flags.begin(), flags.end(), decides_on_warnings))
        return;
    if (request.language->settings->forgives) repairs_.emplace(request);
    warning_flags_ = risk_warning_flags();
    // When debugging, a variable that was never set should hold a value that stands out.
    const Words initialising = effective_mode(request) == BuildMode::debug
                                   ? Words{"-ftrivial-auto-var-init=pattern"}
                                   : zeroing_flags();
    Words trial = initialising;
    trial.insert(trial.end(), {"-Werror", "-fsyntax-only", "-x", "c", "/dev/null"});
    if (compiler.accepts(trial)) initialising_flags_ = initialising;
}

Attempt LenientCompiler::compile(const Plan& plan) {
    Attempt attempt = repair_and_link(with_flags(plan, warning_flags_));
    if (!attempt.succeeded &&
        has_any_mark(attempt.log, {"undefined reference to `main'", "undefined reference to 'main'",
                                   "undefined symbol: main\n"}))
        return {false, false, SourceLayout(request_).main_complaint()};
    if (attempt.succeeded && request_.author == Author::submitter) {
        attempt.notes = note_risks(request_.source, attempt.log);
        if (repairs_)
            attempt.notes.insert(attempt.notes.end(), repairs_->notes().begin(), repairs_->notes().end());
    }
    // Clang remarks on the flags that are there for GCC.
    Words unwanted = {"unused-command-line-argument", "ignored-optimization-argument"};
    if (initialising_flags_ == zeroing_flags())
        unwanted.insert(unwanted.end(), zeroing_warnings().begin(), zeroing_warnings().end());
    attempt.log = without_warnings(repairs_ ? repairs_->restored(attempt.log) : attempt.log, unwanted);
    return attempt;
}

/// A guess is kept only if the program then compiles.
Attempt LenientCompiler::repair_and_link(const Plan& plan) {
    if (!repairs_) return zero_and_link(plan);
    Attempt shown = zero_and_link(repairs_->applied_to(plan));
    Attempt latest = shown;
    Repairs tried = *repairs_;
    bool is_certain = true;
    for (int round = 0; round < most_repairs && !latest.succeeded && !latest.cut_short; ++round) {
        if (!harness_mark_.empty() && latest.log.find(harness_mark_) != std::string::npos) break;
        const Repairs::Found found = tried.find_next(latest.log);
        if (found == Repairs::Found::none) break;
        is_certain = is_certain && found == Repairs::Found::certain;
        latest = zero_and_link(tried.applied_to(plan));
        const bool blames_harness =
            !harness_mark_.empty() && latest.log.find(harness_mark_) != std::string::npos;
        if (!is_certain && !latest.succeeded && !latest.cut_short && !blames_harness) continue;
        shown = latest;
        if (is_certain || latest.succeeded) repairs_ = tried;
    }
    return shown;
}

Attempt LenientCompiler::zero_and_link(const Plan& plan) const {
    Plan zeroing = with_flags(plan, initialising_flags_);
    const Attempt first = link(zeroing);
    if (!first.succeeded || initialising_flags_ != zeroing_flags() ||
        has_word(zeroing.variables["link"], "-fsyntax-only"))
        return first;
    const LargeArrays arrays = mark_large_arrays(zeroing, first.log);
    if (arrays == LargeArrays::none) return first;
    // The first log quotes the user's own text.
    return arrays == LargeArrays::marked && link(zeroing).succeeded ? first : link(plan);
}

Attempt LenientCompiler::link(const Plan& plan) const {
    const Attempt attempt = compiler_.compile(plan);
    if (attempt.succeeded || attempt.cut_short) return attempt;
    // A static link fails without the static libraries, or when a name clashes with one inside them.
    const bool is_too_large = has_any_mark(
        attempt.log, {"relocation truncated", "relocation overflow", "failed to convert GOTPCREL"});
    if (!is_too_large && !has_any_mark(attempt.log, {"cannot find -l", "multiple definition of"}))
        return attempt;
    Plan dynamic = plan;
    std::erase(dynamic.variables["link"], "-static");
    if (is_too_large) dynamic.variables["link"].push_back("-mcmodel=medium");
    const Attempt second = compiler_.compile(dynamic);
    return second.succeeded || !is_too_large ? second : attempt;
}

}  // namespace judge::toolchain
