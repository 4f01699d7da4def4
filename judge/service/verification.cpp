#include "service/verification.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "diagnosis/mistakes.hpp"
#include "judging/judging.hpp"
#include "problem/statement.hpp"
#include "service/verification_constant.hpp"
#include "value/json_form.hpp"
#include "value/number_comparison.hpp"

namespace judge::service {
namespace {

using judging::CaseResult;
using judging::Result;
using judging::Submission;
using judging::Verdict;
using problem::Solution;

constexpr int time_margin = 3;
constexpr int timing_attempts = 3;

bool follows_plan(const problem::Case& planned, const problem::Case& stored) {
    if (planned.name != stored.name || planned.group != stored.group) return false;
    if (planned.input) return stored.input && *planned.input == *stored.input;
    return !stored.recipe ||
           (planned.recipe->profile == stored.recipe->profile &&
            planned.recipe->size == stored.recipe->size && planned.recipe->seed == stored.recipe->seed);
}

std::string failure_text(const Result& result) {
    if (result.verdict == Verdict::compile_error) return "it does not compile:\n" + result.compile_log;
    const CaseResult& failure = *result.first_failure();
    return fmt::format("{} on the case {}: {}", verdict_words(failure.verdict), quote(failure.name),
                       failure.message);
}

class Verifier {
public:
    Verifier(problem::Oracle& oracle, std::size_t jobs, Verification& report)
        : oracle_(oracle), problem_(oracle.problem()), jobs_(jobs), report_(report) {}

    /// False if the cases are too faulty to judge anything by.
    bool check_cases() {
        return as_fault([&] {
            problem::CaseList list = problem::stored_cases(problem_);
            const std::vector<problem::Case>& plan = problem_.plan;
            if (!plan.empty() &&
                !std::equal(plan.begin(), plan.end(), list.cases.begin(), list.cases.end(), follows_plan)) {
                report_.notes.push_back(fmt::format(
                    "the cases are not those that problem.json plans; `judge gen {} --testdata` writes those",
                    problem_.id));
            }
            cases_.emplace(oracle_, std::move(list));
            report_.case_count = cases_->size();
            cases_->validate(jobs_);
            cases_->run_input_validators(jobs_);
            parallel_for(cases_->size(), jobs_, [&](std::size_t index) { cases_->complete(index); });
            check_names_and_groups();
        });
    }

    void check_statement() {
        as_fault([&] {
            const std::vector<problem::Case> examples = problem::read_examples(problem_);
            // Without examples of its own, a statement is shown with the samples themselves.
            if (examples.empty()) return;
            problem::CaseSet samples(oracle_, problem::sample_cases(problem_));
            const std::string statement = (problem_.folder() / "statement.md").string();
            if (examples.size() != samples.size()) {
                throw InputError("{}: it has {}, but there are {}", statement,
                                 counted(examples.size(), "example"), counted(samples.size(), "sample case"));
            }
            for (std::size_t i = 0; i < examples.size(); ++i) {
                at_place(statement + ": " + examples[i].name,
                         [&] { check_example(examples[i], samples.complete(i)); });
            }
        });
    }

    void check_solutions(const std::function<void(std::size_t, std::size_t)>& on_progress) {
        std::vector<Submission> submissions;
        as_fault([&] {
            for (Solution& solution : problem::read_solutions(problem_)) {
                const toolchain::Language& language =
                    oracle_.toolchain().languages().of_source(solution.source);
                const toolchain::LanguageStatus status = oracle_.toolchain().status(language);
                if (!status.works && solution.role != Solution::Role::reference) {
                    report_.notes.push_back(fmt::format("{} was skipped: {}", solution.name, status.detail));
                    continue;
                }
                submissions.push_back({solution.source, &language});
                report_.solutions.push_back({std::move(solution)});
            }
            if (problem_.signature.raw && problem_.plan.empty() && !problem::find_reference(problem_)) {
                report_.notes.emplace_back("there is no reference, so nothing vouches for the answers");
            } else if (!problem::find_reference(problem_)) {
                throw InputError("there is no {}",
                                 (problem_.kit.solutions_folder(problem_.id) / "reference.*").string());
            }
        });
        std::mutex progress_mutex;
        std::size_t done = 0;
        on_progress(0, submissions.size());
        parallel_for(submissions.size(), jobs_, [&](std::size_t index) {
            SolutionOutcome& outcome = report_.solutions[index];
            outcome.result = judge_submission(*cases_, submissions[index], {}).result;
            if (outcome.result.verdict == Verdict::judge_error) {
                throw JudgeError("{}: {}", outcome.solution.source.name, outcome.result.judge_error);
            }
            const std::lock_guard lock(progress_mutex);
            on_progress(++done, submissions.size());
        });
        for (SolutionOutcome& outcome : report_.solutions) check_verdict(outcome);
    }

    void check_constant_answers() {
        try {
            const std::optional<judging::ConstantAnswer> best = judging::best_constant_answer(*cases_, jobs_);
            if (!best) return;
            report_.constant = {value::brief(problem_.signature.answer, *best->answer), best->result};
            if (auto note = constant_answer_note(*cases_, *best)) report_.notes.push_back(std::move(*note));
        } catch (const JudgeError& error) {
            report_.notes.push_back(fmt::format("constant answers could not be tried: {}", error.what()));
        }
    }

    /// A raw answer may be any text, so it may have words that matter and that `numbers` would ignore.
    void check_raw_numbers() {
        if (!problem_.signature.raw || !problem_.compares_numbers()) return;
        if (oracle_.jury().offers("check")) {
            report_.faults.emplace_back(
                R"(compare: by: "numbers" has no effect, because the jury checks the whole output)");
            return;
        }
        for (std::size_t i = 0; i < cases_->size(); ++i) {
            const problem::SharedValue expected = cases_->complete(i).expected;
            if (trim(expected->text()).empty() || !value::numbers_key(expected->text()).empty()) continue;
            report_.faults.push_back(fmt::format(
                R"({}: its answer {} has no number, so with "by": "numbers" any other words would pass too)",
                cases_->place(i), quote(trim(expected->text()))));
            return;
        }
    }

    /// `verify` writes nothing into a kit. It leaves a record in the cache, so that an author can try a hint.
    void check_hints() {
        if (!report_.faults.empty() || diagnosis::stored_mistakes(problem_)) return;
        if (!problem_.kit.bundled && !diagnosis::find_mistakes(oracle_)) {
            try {
                diagnosis::remember_mistakes(oracle_, diagnosis::record_mistakes(oracle_, jobs_));
            } catch (const Error& error) {
                report_.notes.push_back(fmt::format("there will be no hints: {}", error.what()));
                return;
            }
        }
        if (!exists(diagnosis::mistakes_file(problem_))) return;
        report_.notes.push_back(
            fmt::format("others get no hints from this kit until `judge gen {} --hints` records how its "
                        "wrong solutions now behave",
                        problem_.id));
    }

private:
    /// A broken jury or reference is what `verify` is there to find, so both kinds of error are faults.
    bool as_fault(const std::function<void()>& check) {
        try {
            check();
            return true;
        } catch (const Error& error) {
            report_.faults.emplace_back(error.what());
            return false;
        }
    }

    void check_names_and_groups() {
        std::set<std::string> names;
        std::set<std::string> groups;
        for (std::size_t i = 0; i < cases_->size(); ++i) {
            const problem::Case& each = (*cases_)[i];
            groups.insert(each.group);
            if (!names.insert(each.group + '/' + each.name).second) {
                report_.faults.push_back(cases_->place(i) + ": another case has this name");
            }
        }
        for (const problem::Group& group : problem_.groups) {
            if (!groups.contains(group.name))
                report_.faults.push_back("the group " + quote(group.name) + " has no cases");
        }
    }

    void check_example(const problem::Case& example, const problem::Case& sample) {
        if (*example.input != *sample.input) {
            throw InputError("its input is not that of the sample case {}, which is {}", quote(sample.name),
                             value::brief(problem_.signature.input, *sample.input, 100));
        }
        if (const auto rejection = oracle_.check(*sample.input, *sample.expected, *example.expected)) {
            throw InputError("its answer is wrong: {}", rejection->message);
        }
    }

    void check_verdict(SolutionOutcome& outcome) {
        const Solution& solution = outcome.solution;
        const std::vector<std::string>& declared = solution.verdicts;
        const Verdict verdict = outcome.result.verdict;
        const auto unknown = std::find_if_not(declared.begin(), declared.end(), [](const std::string& code) {
            return judging::parse_verdict(code).has_value();
        });
        std::string fault;
        if (unknown != declared.end()) {
            fault = "it declares the unknown verdict " + quote(*unknown);
        } else if (solution.role == Solution::Role::wrong && verdict == Verdict::accepted) {
            fault = "no case catches it; add one that does";
        } else if (declared.empty()) {
            fault = fmt::format("it declares no verdict; add a comment such as `verdict: {}`",
                                verdict_code(verdict));
        } else if (std::find(declared.begin(), declared.end(), verdict_code(verdict)) == declared.end()) {
            fault = fmt::format(
                "it should get {}, but {}", join(declared, " or "),
                verdict == Verdict::accepted ? "is accepted" : "fails: " + failure_text(outcome.result));
            if (solution.role == Solution::Role::reference && verdict == Verdict::wrong_answer) {
                fault += " (either the reference or that case's expected answer is wrong)";
            }
        }
        outcome.as_declared = fault.empty();
        if (!outcome.as_declared) report_.faults.push_back(solution.name + ": " + fault);
        // A package's time limit follows its own format's rules.
        const bool needs_margin = problem_.limits.scales_time && !problem_.interactive;
        if (solution.role == Solution::Role::reference && verdict == Verdict::accepted && needs_margin)
            check_margin(outcome.result);
    }

    void check_margin(const Result& result) {
        for (std::size_t i = 0; i < result.cases.size(); ++i) {
            const CaseResult& timed = result.cases[i];
            auto cpu = timed.cpu;
            for (int attempt = 0; attempt < timing_attempts && cpu * time_margin > timed.time_limit;
                 ++attempt) {
                const auto input = cases_->complete(i).input;
                cpu = std::min(
                    cpu, oracle_.reference().run(*input, problem_.limits, sandbox::Scheduling::alone).cpu);
            }
            report_.reference_time_share =
                std::max(report_.reference_time_share, cpu * 1.0 / timed.time_limit);
            if (cpu * time_margin > timed.time_limit) {
                report_.faults.push_back(fmt::format(
                    "the reference takes {} ms on the case {}, more than a third of the limit of {} ms",
                    cpu.count() / 1000, quote(timed.name), timed.time_limit.count()));
                return;
            }
        }
    }

    problem::Oracle& oracle_;
    const problem::Problem& problem_;
    std::size_t jobs_;
    Verification& report_;
    std::optional<problem::CaseSet> cases_;
};

}  // namespace

Verification verify_problem(problem::Oracle& oracle, std::size_t jobs,
                            const std::function<void(std::size_t, std::size_t)>& on_progress) {
    Verification report{.problem = oracle.problem().id};
    Verifier verifier(oracle, jobs, report);
    if (verifier.check_cases()) {
        verifier.check_statement();
        verifier.check_solutions(on_progress);
        verifier.check_raw_numbers();
        verifier.check_constant_answers();
        verifier.check_hints();
    }
    return report;
}

}  // namespace judge::service
