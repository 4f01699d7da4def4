#include "service/generate.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "diagnosis/mistakes.hpp"
#include "problem/case_file.hpp"
#include "problem/catalogue.hpp"
#include "problem/generation.hpp"

namespace judge::service {
namespace {

void write_testdata(problem::Oracle& oracle, std::size_t jobs, Events& events, const std::stop_token& stop) {
    const problem::Problem& planned = oracle.problem();
    const std::string text = testdata_text(oracle, jobs);
    throw_if_stopped(stop);
    write_file(planned.kit.testdata_file(planned.id), text);
    events.on_written(counted(planned.plan.size(), "case"), planned.kit.testdata_file(planned.id));
}

/// Running every wrong solution is slow, so a record that is up to date is left alone.
void write_behaviour(const KitUpdateRequest& request, problem::Oracle& oracle, Events& events,
                     const std::stop_token& stop) {
    const problem::Problem& recorded = oracle.problem();
    if (diagnosis::declared_mistakes(recorded).mistakes.empty()) return;
    if (!request.renews_current_hints && diagnosis::stored_mistakes(recorded)) return;
    events.on_activity("running the wrong solutions of " + recorded.id);
    const diagnosis::KnownMistakes known = diagnosis::record_mistakes(oracle, request.settings.jobs);
    throw_if_stopped(stop);
    write_file(diagnosis::mistakes_file(recorded), diagnosis::mistakes_text(recorded, known));
    events.on_written("the behaviour of " + counted(known.mistakes.size(), "wrong solution"),
                      diagnosis::mistakes_file(recorded));
}

}  // namespace

GeneratedCases generate(const GenerateRequest& request, Events& events, const std::stop_token& stop) {
    Engine engine(request.settings, events, stop);
    problem::Oracle oracle(problem::Catalogue(request.settings.kit).load(request.problem), engine.toolchain);
    const std::int64_t seed = request.seed ? *request.seed : problem::fresh_seed();
    events.on_activity("generating");
    const std::vector<problem::Case> cases =
        realise_cases(oracle, plan_cases(oracle, {seed, request.count, request.size, request.profile}),
                      problem::Storage::written_out, engine.jobs);
    return {case_file_text(oracle.problem(), cases, seed), cases.size(), seed};
}

void update_kit(const KitUpdateRequest& request, Events& events, const std::stop_token& stop) {
    const problem::Catalogue catalogue(request.settings.kit);
    const bool are_named = !request.problems.empty();
    Engine engine(request.settings, events, stop);
    for (const std::string& id : are_named ? request.problems : problem_ids(catalogue.kits().front())) {
        problem::Oracle oracle(catalogue.load(id), engine.toolchain);
        require_writable(oracle.problem().kit);
        if (request.writes_testdata && (are_named || !oracle.problem().plan.empty()))
            write_testdata(oracle, engine.jobs, events, stop);
        try {
            write_behaviour(request, oracle, events, stop);
        } catch (const Error& error) {
            if (!request.writes_testdata) throw;
            events.on_warning(fmt::format("{} will give no hints: {}", id, error.what()));
        }
    }
}

}  // namespace judge::service
