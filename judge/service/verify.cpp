#include "service/verify.hpp"

#include <map>
#include <mutex>

#include "base/error.hpp"
#include "problem/catalogue.hpp"

namespace judge::service {
namespace {

std::vector<problem::Problem> problems_to_verify(const VerifyRequest& request) {
    const problem::Catalogue catalogue(request.settings.kit);
    const problem::Kit kit = catalogue.kits().front();
    std::vector<problem::Problem> problems;
    for (const std::string& id : request.problems.empty() ? problem_ids(kit) : request.problems)
        problems.push_back(catalogue.load(id));
    if (problems.empty())
        throw InputError("{}: the kit has no problems; `judge new` makes one", kit.root.string());
    return problems;
}

}  // namespace

VerifyResult verify(const VerifyRequest& request, Events& events, const std::stop_token& stop) {
    const std::vector<problem::Problem> problems = problems_to_verify(request);
    Engine engine(request.settings, events, stop);
    VerifyResult result;
    std::mutex mutex;
    std::map<std::size_t, Verification> early;  // finished before a problem that comes first
    const std::size_t jobs_each = std::max<std::size_t>(1, engine.jobs / problems.size());
    parallel_for(problems.size(), engine.jobs, [&](std::size_t index) {
        problem::Oracle oracle(problems[index], engine.toolchain);
        Verification verification =
            verify_problem(oracle, jobs_each, [&](std::size_t done, std::size_t total) {
                const std::lock_guard lock(mutex);
                if (index == result.verified) events.on_progress(problems[index].id, done, total);
            });
        throw_if_stopped(stop);
        const std::lock_guard lock(mutex);
        early.emplace(index, std::move(verification));
        while (const auto next = early.extract(result.verified)) {
            ++result.verified;
            if (!next.mapped().faults.empty()) ++result.faulty;
            events.on_verified(next.mapped());
        }
    });
    return result;
}

}  // namespace judge::service
