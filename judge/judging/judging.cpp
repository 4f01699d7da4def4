#include "judging/judging.hpp"

#include <thread>

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/printable.hpp"
#include "judging/case_judging.hpp"
#include "judging/result_cache.hpp"
#include "judging/scoring.hpp"
#include "problem/case_spooling.hpp"

namespace judge::judging {
namespace {

constexpr std::size_t largest_kept_failure = 20'000;  // in Value::bulk
constexpr std::size_t repeated_runs = 8;
constexpr std::size_t all_kept_failures = 1'000'000;

std::size_t bulk_of(const CaseResult& result) {
    std::size_t bulk = 0;
    for (const auto& kept : {result.input, result.expected, result.got}) bulk += kept ? kept->bulk() : 0;
    return bulk;
}

void drop_values(CaseResult& result) {
    result.input = result.expected = result.got = nullptr;
}

/// One program's way through a case set.
class CaseRun {
public:
    CaseRun(problem::CaseSet& cases, const toolchain::Program& program, const Options& options,
            Result& result)
        : cases_(cases),
          program_(program),
          options_(options),
          result_(result),
          cache_(cases.oracle(), program.key()),
          first_failure_(cases.size()),
          lost_at_(cases.groups().size(), cases.size()) {}

    void run() {
        result_.cases.resize(cases_.size());
        while (samples_ < cases_.size() && cases_[samples_].group == problem::sample_group) ++samples_;
        if (options_.on_progress) options_.on_progress(0, cases_.size());
        parallel_for(cases_.size(), options_.jobs, [&](std::size_t index) {
            record(index, is_pointless(index) ? CaseResult{} : judge(index));
        });
        cache_.save();
        for (std::size_t i = 0; i < cases_.size(); ++i) {
            CaseResult& each = result_.cases[i];
            // Whatever other threads ran meanwhile, the result is that of running the cases in order.
            if (is_given_up(i) && each.verdict != Verdict::judge_error) each = {each.name, each.group};
        }
        if (options_.repeats_failures && result_.judge_error.empty()) repeat_failures();
    }

private:
    /// Goes round the wrong answers and crashes until one ends differently, for a few runs or one time limit.
    void repeat_failures() {
        std::vector<std::size_t> failed;
        for (std::size_t i = 0; i < cases_.size(); ++i) {
            const Verdict verdict = result_.cases[i].verdict;
            if (verdict == Verdict::wrong_answer || verdict == Verdict::runtime_error) failed.push_back(i);
        }
        std::chrono::microseconds spent{};
        for (std::size_t run = 0; run < repeated_runs && !failed.empty(); ++run) {
            const std::size_t index = failed[run % failed.size()];
            CaseResult& first = result_.cases[index];
            const CaseResult again = judge_case(cases_.oracle(), program_, cases_.complete(index),
                                                cases_.oracle().problem().limits);
            first.varies = again.verdict != first.verdict;
            spent += again.cpu;
            if (first.varies || spent > first.time_limit) return;
        }
    }

    bool is_pointless(std::size_t index) {
        const std::lock_guard lock(mutex_);
        return !result_.judge_error.empty() || is_given_up(index);
    }

    bool is_given_up(std::size_t index) const {
        return (index >= samples_ && is_stuck()) || index > lost_at_[cases_.group_of(index)];
    }

    /// Samples after the one that lost their group do not count, since only some numbers of jobs run them.
    bool is_stuck() const {
        if (options_.coverage != Coverage::give_up_when_stuck || !may_skip() || samples_ == 0) return false;
        return leading_time_outs_ == samples_ || leading_time_outs_ > lost_at_[cases_.group_of(0)];
    }

    CaseResult judge(std::size_t index) {
        try {
            const std::string digest = cases_.digest(index);
            std::optional<CaseResult> known =
                options_.detail == Detail::every_case ? std::nullopt : cache_.find(digest);
            if (known && !is_failure(known->verdict)) return std::move(*known);
            const problem::Case complete = cases_.complete(index);
            if (known) {
                known->input = complete.input;
                known->expected = complete.expected;
                return std::move(*known);
            }
            CaseResult judged =
                judge_case(cases_.oracle(), program_, complete, cases_.oracle().problem().limits);
            cache_.add(digest, judged);
            return judged;
        } catch (const JudgeError& error) {
            return {.verdict = Verdict::judge_error, .message = printable(error.what())};
        }
    }

    void record(std::size_t index, CaseResult judged) {
        const std::lock_guard lock(mutex_);
        if (judged.verdict == Verdict::judge_error && result_.judge_error.empty())
            result_.judge_error = judged.message;
        const bool failed = is_failure(judged.verdict);
        const std::size_t group = cases_.group_of(index);
        if (failed && may_skip() && cases_.groups()[group].scoring == problem::Scoring::all_or_nothing) {
            lost_at_[group] = std::min(lost_at_[group], index);
        }
        judged.name = printable(cases_[index].name);
        judged.group = printable(cases_[index].group);
        if (options_.on_case) options_.on_case(index, judged);
        result_.cases[index] = std::move(judged);
        while (leading_time_outs_ < samples_ &&
               result_.cases[leading_time_outs_].verdict == Verdict::time_limit)
            ++leading_time_outs_;
        if (options_.detail == Detail::failures) trim_detail(index);
        if (options_.on_progress) options_.on_progress(++done_, cases_.size());
    }

    bool may_skip() const {
        return options_.coverage != Coverage::every_case &&
               cases_.provenance() == problem::Provenance::stored;
    }

    void trim_detail(std::size_t index) {
        if (!is_failure(result_.cases[index].verdict)) {
            result_.cases[index].log = std::string();
            return drop_values(result_.cases[index]);
        }
        // The first failure is kept whole, until an earlier one takes its place.
        if (index < first_failure_) std::swap(index, first_failure_);
        if (index == cases_.size()) return;
        CaseResult& failure = result_.cases[index];
        const std::size_t bulk = bulk_of(failure);
        if (bulk > largest_kept_failure || (kept_bulk_ += bulk) > all_kept_failures) drop_values(failure);
    }

    problem::CaseSet& cases_;
    const toolchain::Program& program_;
    const Options& options_;
    Result& result_;
    ResultCache cache_;

    std::mutex mutex_;
    std::size_t done_ = 0;
    std::size_t samples_ = 0;
    std::size_t leading_time_outs_ = 0;
    std::size_t kept_bulk_ = 0;
    std::size_t first_failure_;
    std::vector<std::size_t> lost_at_;  // for each group
};

/// Checks the cases, generates inputs and builds the reference on a spare core while the submission compiles.
void complete_ahead(problem::CaseSet& cases, const toolchain::BuildRequest& request,
                    const std::stop_token& stop) {
    try {
        cases.validate(1);
        const ResultCache cache(cases.oracle(), cases.oracle().toolchain().build_key(request));
        for (std::size_t i = 0;
             i < std::min(cases.size(), problem::cases_in_memory) && !stop.stop_requested(); ++i) {
            const bool is_complete = cases[i].input && cases[i].expected;
            if (!is_complete && !cache.contains(cases.digest(i))) cases.complete(i);
        }
    } catch (const std::exception&) {
        return;  // the case meets the same fault, or the same stop, in its turn
    }
}

}  // namespace

Judgement::Judgement(problem::Oracle& oracle, const Submission& judged)
    : submission(judged),
      result{.problem = oracle.problem().id,
             .submission = printable(judged.source.name),
             .language = judged.language->id,
             .isolation = oracle.toolchain().sandbox().isolation()} {}

void Judgement::take(BuiltSubmission built) {
    result.style = built.style;
    result.compile_log = std::move(built.build.log);
    result.notes = std::move(built.build.notes);
    result.build_may_vary = built.build.may_vary;
    program = std::move(built.build.program);
}

Judgement judge_submission(problem::CaseSet& cases, const Submission& submission, const Options& options) {
    problem::Oracle& oracle = cases.oracle();
    const std::vector<toolchain::BuildRequest> requests = build_requests(oracle.problem(), submission);
    const toolchain::BuildRequest& likeliest = requests.front();
    Judgement judgement(oracle, submission);
    Result& result = judgement.result;
    result.style = likeliest.style;
    try {
        // The choice of a style may run some of the cases, and many cases are worth all the cores.
        if (options.jobs == 1 || requests.size() > 1 || cases.size() > problem::cases_for_one_jury)
            cases.validate(options.jobs);
        std::jthread ahead;
        if (options.jobs > 1)
            ahead =
                std::jthread([&](const std::stop_token& stop) { complete_ahead(cases, likeliest, stop); });
        BuiltSubmission built = build_submission(cases, submission);
        ahead.request_stop();
        if (options.on_built) options.on_built(built);
        judgement.take(std::move(built));
        cases.validate(options.jobs);
        if (judgement.program) CaseRun(cases, *judgement.program, options, result).run();
    } catch (const JudgeError& error) {
        result.judge_error = printable(error.what());
    }
    score_result(cases, result);
    return judgement;
}

}  // namespace judge::judging
