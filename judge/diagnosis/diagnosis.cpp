#include "diagnosis/diagnosis.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "diagnosis/counterexample.hpp"
#include "diagnosis/general_hints.hpp"
#include "diagnosis/growth.hpp"
#include "diagnosis/mistake_matching.hpp"
#include "diagnosis/need_hints.hpp"
#include "diagnosis/observation.hpp"
#include "problem/solutions.hpp"
#include "value/json_form.hpp"

namespace judge::diagnosis {
namespace {

constexpr std::size_t most_cases_held_against_the_reference = 50;
constexpr std::size_t runs_that_show_a_shape = 15;
constexpr std::size_t largest_remembered_input = 100'000;

class Diagnosis {
public:
    Diagnosis(problem::CaseSet& cases, Judgement& judgement, const DiagnosisOptions& options)
        : cases_(cases),
          oracle_(cases.oracle()),
          signature_(oracle_.problem().signature),
          judgement_(judgement),
          result_(judgement.result),
          options_(options) {}

    DiagnosisOutcome run() {
        DiagnosisOutcome outcome;
        attempt([&] {
            std::optional<KnownMistakes> found = find_mistakes(oracle_);
            outcome.has_outdated_hints = !found && exists(mistakes_file(oracle_.problem()));
            if (found) known_ = std::move(*found);
        });
        std::string key;
        attempt([&] { key = cache_key(); });
        bool is_known = false;
        attempt([&] { is_known = !key.empty() && recall(key); });
        if (!is_known) explain_failures();
        if (!is_known && !has_met_a_fault_) remember(key);
        if (is_for_learner() && options_.budget.runs > 0) attempt([&] { explain_time_out(); });
        return outcome;
    }

private:
    bool is_for_learner() const { return options_.audience == Audience::learner; }

    /// The verdict stands whatever goes wrong here, and one step's fault does not stop the others.
    void attempt(const std::function<void()>& step) {
        try {
            step();
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception&) {
            has_met_a_fault_ = true;
        }
    }

    void explain_failures() {
        std::vector<std::size_t> failed;
        for (std::size_t i = 0; i < result_.cases.size(); ++i) {
            if (is_shrinkable(result_.cases[i].verdict)) failed.push_back(i);
        }
        if (is_for_learner()) attempt([&] { set_aside_faulty_cases(failed); });
        const bool only_cases_are_faulty = failed.empty() && !result_.hints.empty();
        if (only_cases_are_faulty) return;

        std::optional<std::string> output_hint;
        attempt([&] {
            output_hint =
                find_log_hint(cases_, judgement_, is_for_learner() ? Hidden::quoted : Hidden::kept_secret);
        });
        const bool has_log_hint = output_hint.has_value();
        if (!has_log_hint) attempt([&] { output_hint = find_output_hint(cases_, result_); });
        Observation observation;
        const bool may_match =
            !known_.mistakes.empty() && !output_hint && (!failed.empty() || fails_when_small());
        if (may_match)
            attempt([&] { observation = observe_program(cases_, judgement_, known_, options_.jobs); });
        if (!failed.empty() && options_.budget.runs > 0) attempt([&] { shrink(failed, observation); });
        if (output_hint) {
            result_.hints.push_back(*output_hint);
            if (!has_log_hint) show_layout();
            return;
        }

        Match match;
        if (!observation.behaviour.outcomes.empty())
            match = match_mistakes(known_.mistakes, observation.behaviour);
        std::optional<std::string> near_miss;
        if (!match.is_exact || match.hints.empty())
            attempt([&] { near_miss = find_near_miss_hint(oracle_, result_); });
        if (near_miss) match.hints = {*near_miss};
        if (match.hints.empty() && result_.counterexample) {
            attempt([&] {
                if (auto hint = find_need_hint(oracle_, *judgement_.program, *result_.counterexample))
                    match.hints = {std::move(*hint)};
            });
        }
        result_.hints.insert(result_.hints.end(), match.hints.begin(), match.hints.end());
        if (match.hints.empty()) show_layout();
    }

    void show_layout() {
        attempt([&] {
            if (auto hint = find_layout_hint(cases_, result_)) result_.hints.push_back(std::move(*hint));
        });
    }

    bool fails_when_small() const {
        for (std::size_t i = 0; i < result_.cases.size(); ++i) {
            const Verdict verdict = result_.cases[i].verdict;
            if (is_failure(verdict) && (verdict != Verdict::time_limit || !is_large(cases_.as_written(i))))
                return true;
        }
        return false;
    }

    /// Where the program agrees with the reference, it is the case's own answer that needs looking at.
    void set_aside_faulty_cases(std::vector<std::size_t>& failed) {
        if (cases_.provenance() != problem::Provenance::user || !problem::find_reference(oracle_.problem()))
            return;
        std::vector<std::size_t> faulty;
        for (std::size_t i = 0; i < std::min(failed.size(), most_cases_held_against_the_reference); ++i) {
            const CaseResult& each = result_.cases[failed[i]];
            if (!each.got || !cases_.as_written(failed[i]).expected) continue;
            if (!oracle_.check(*each.input, oracle_.answer(*each.input), *each.got))
                faulty.push_back(failed[i]);
        }
        if (faulty.empty()) return;
        std::erase_if(failed,
                      [&](std::size_t index) { return std::count(faulty.begin(), faulty.end(), index) > 0; });
        result_.hints.push_back(fmt::format(
            "{}: the submission agrees with the reference, so this case's \"expected\" is probably wrong.{}",
            printable(cases_.place(faulty[0])),
            faulty.size() == 1 ? ""
                               : " The same goes for " + counted(faulty.size() - 1, "other case") + "."));
    }

    void shrink(const std::vector<std::size_t>& failed, Observation& observation) {
        // A new input is judged by the problem's own flags, which may be stricter than those of a case.
        for (std::size_t i = 0; i < cases_.size(); ++i) {
            if (cases_[i].flags) return;
        }
        const Verdict verdict = result_.cases[failed[0]].verdict;
        std::vector<problem::SharedValue> starts;
        for (const std::size_t index : failed) {
            const CaseResult& each = result_.cases[index];
            const bool is_shown = is_for_learner() || cases_.groups()[cases_.group_of(index)].visible;
            if (!is_shown || each.verdict != verdict) continue;
            if (each.input || starts.empty())
                starts.push_back(each.input ? each.input : cases_.complete(index).input);
        }
        for (const CaseResult& each : observation.failures) {
            if (is_for_learner() && each.verdict == verdict) starts.push_back(each.input);
        }
        Trials trials(oracle_, *judgement_.program, options_.budget);
        result_.counterexample = find_counterexample(trials, verdict, starts);
        if (result_.counterexample && (!trials.is_spent() || trials.runs_spent() >= runs_that_show_a_shape))
            observation.behaviour.smallest = shape_of(signature_.input, *result_.counterexample->input);
    }

    void explain_time_out() {
        const auto slow =
            std::find_if(result_.cases.begin(), result_.cases.end(), [](const CaseResult& each) {
                return each.verdict == Verdict::time_limit && each.cause != toolchain::Cause::idle;
            });
        if (slow == result_.cases.end()) return;
        const problem::Case complete =
            cases_.complete(static_cast<std::size_t>(slow - result_.cases.begin()));
        result_.growth = measure_growth(oracle_, *judgement_.program, complete, slow->time_limit);
        if (!result_.growth) return;
        result_.hints.push_back(growth_text(*result_.growth));

        const Law law = result_.growth->law;
        if (law == Law::linear || law == result_.growth->reference) return;
        std::vector<std::string> causes;
        for (const Mistake& mistake : known_.mistakes) {
            const bool fits =
                mistake.slowness == (law == Law::exponential ? Slowness::exponential : Slowness::polynomial);
            if (fits && !mistake.hint.empty() && std::count(causes.begin(), causes.end(), mistake.hint) == 0)
                causes.push_back(mistake.hint);
        }
        // Timings show how it grows, and not which line is to blame.
        if (!causes.empty()) result_.hints.push_back("A common cause: " + join(causes, " Another: "));
    }

    std::string cache_key() {
        Hasher hasher;
        hasher.add(oracle_.key()).add(judgement_.program->key()).add(known_.digest);
        if (problem::find_reference(oracle_.problem())) hasher.add(oracle_.reference_key());
        hasher.add(static_cast<std::int64_t>(options_.audience))
            .add(static_cast<std::int64_t>(options_.budget.runs));
        for (std::size_t i = 0; i < result_.cases.size(); ++i) {
            hasher.add(verdict_code(result_.cases[i].verdict));
            if (!is_failure(result_.cases[i].verdict)) continue;
            hasher.add(cases_.digest(i))
                .add(cases_.place(i))
                .add(cases_.groups()[cases_.group_of(i)].visible);
        }
        return hasher.hex();
    }

    /// Only the counterexample's input is kept, so that it is seen to fail again.
    bool recall(const std::string& key) {
        const std::optional<std::string> text = oracle_.toolchain().cache().get("diagnoses", key);
        if (!text) return false;
        const Json kept = parse_json(*text);
        if (kept.contains("input")) {
            const auto input = problem::share(value::from_json(signature_.input, kept.at("input"), "input"));
            CaseResult again = judge_input(oracle_, *judgement_.program, input);
            if (kept.at("verdict") != verdict_code(again.verdict)) return false;
            result_.counterexample = std::move(again);
        }
        result_.hints = kept.at("hints").get<std::vector<std::string>>();
        return true;
    }

    void remember(const std::string& key) {
        Json kept{{"hints", result_.hints}};
        if (const std::optional<CaseResult>& found = result_.counterexample) {
            if (found->input->bulk() > largest_remembered_input) return;
            kept["input"] = value::to_json(signature_.input, *found->input);
            kept["verdict"] = verdict_code(found->verdict);
        }
        oracle_.toolchain().cache().put("diagnoses", key, compact_json(kept));
    }

    problem::CaseSet& cases_;
    problem::Oracle& oracle_;
    const value::Signature& signature_;
    const Judgement& judgement_;
    Result& result_;
    const DiagnosisOptions& options_;
    KnownMistakes known_;
    bool has_met_a_fault_ = false;
};

}  // namespace

DiagnosisOutcome diagnose(problem::CaseSet& cases, Judgement& judgement, const DiagnosisOptions& options) {
    Result& result = judgement.result;
    if (result.verdict == Verdict::compile_error) {
        if (auto hint = find_log_hint(cases, judgement, Hidden::kept_secret))
            result.hints = {std::move(*hint)};
    }
    if (!judgement.program || result.verdict == Verdict::judge_error || result.first_failure() == nullptr)
        return {};
    return Diagnosis(cases, judgement, options).run();
}

}  // namespace judge::diagnosis
