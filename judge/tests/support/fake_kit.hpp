#pragma once

// A kit and a toolchain for testing the layers above `toolchain` without a compiler or a process.

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <functional>
#include <map>
#include <numeric>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "problem/case_set.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::test {

using Numbers = std::vector<std::int64_t>;

/// What a fake program does with the input of `values: list<int> -> int`.
using Script = std::function<toolchain::Execution(const Numbers&, sandbox::Scheduling)>;

inline std::int64_t sum_of(const Numbers& numbers) {
    return std::accumulate(numbers.begin(), numbers.end(), std::int64_t{0});
}

inline toolchain::Execution answering(std::int64_t answer) {
    return {.answer = value::Value(answer)};
}

/// Adds the numbers up, except that it ends in `instead` when `marker` is among them.
inline Script failing_on(std::int64_t marker, const toolchain::Execution& instead = answering(-1)) {
    return [=](const Numbers& numbers, sandbox::Scheduling) {
        return std::ranges::count(numbers, marker) > 0 ? instead : answering(sum_of(numbers));
    };
}

class FakeProgram final : public toolchain::Program {
public:
    FakeProgram(std::string name, Script script) : name_(std::move(name)), script_(std::move(script)) {}

    toolchain::Execution run(const value::Value& input, const toolchain::CaseLimits& limits,
                             sandbox::Scheduling scheduling) const override {
        ++runs;
        Numbers numbers;
        for (const value::Value& item : input[0].items()) numbers.push_back(item.as_int());
        toolchain::Execution execution = script_(numbers, scheduling);
        if (execution.cpu > limits.time)
            execution = {.ending = toolchain::Ending::time_limit, .cpu = limits.time};
        execution.time_limit = limits.time;
        return execution;
    }

    sandbox::Command command(const toolchain::CaseLimits&) const override {
        throw JudgeError("a fake has no command");
    }
    toolchain::Execution interpret(sandbox::Outcome, const toolchain::CaseLimits&) const override {
        throw JudgeError("a fake has no outcome");
    }
    const std::string& key() const override { return name_; }

    mutable std::atomic<std::size_t> runs = 0;

private:
    std::string name_;
    Script script_;
};

/// The text of a source is the name of a fake program. Any other text does not compile.
class FakeToolchain final : public toolchain::Toolchain {
public:
    using Toolchain::Toolchain;

    const FakeProgram& define(const std::string& name, Script script) {
        return *(programs_[name] = std::make_shared<FakeProgram>(name, std::move(script)));
    }

    toolchain::Build build(const toolchain::BuildRequest& request) override {
        const auto found = programs_.find(build_key(request));
        if (found == programs_.end()) return {.log = "no such program"};
        return {.program = found->second};
    }

    std::string build_key(const toolchain::BuildRequest& request) override {
        return request.source.files[0].text;
    }

private:
    std::map<std::string, std::shared_ptr<FakeProgram>> programs_;
};

/// Points the cache and the progress at a new folder.
struct PrivateHome : TempDir {
    PrivateHome() {
        ::setenv("XDG_CACHE_HOME", (path() / "cache").c_str(), 1);
        ::setenv("XDG_STATE_HOME", (path() / "state").c_str(), 1);
    }
};

/// A kit with the one problem `sum`, whose reference is the fake program `right`.
struct FakeKit {
    /// A case for each number, with that number as its whole input, and with no expected answer.
    static std::string cases_of(const std::string& group, const Numbers& numbers) {
        std::string text;
        for (const std::int64_t number : numbers) {
            text += fmt::format(R"({}{{"name": "n{}", "group": "{}", "input": [[{}]]}})",
                                text.empty() ? "" : ",", number, group, number);
        }
        return text;
    }

    /// `groups` and `cases` are the items of those JSON lists.
    void write_problem(const std::string& groups, const std::vector<std::string>& cases) {
        write_file(kit.problem_folder("sum") / "problem.json",
                   R"({"format": 1, "signature": "values: list<int> -> int", "constraints": {
                       "values": {"length": [0, 100000]}, "values[]": {"range": [0, 1000]}})" +
                       (groups.empty() ? "}" : R"(, "groups": [)" + groups + "]}"));
        write_file(kit.solutions_folder("sum") / "reference.py", "right");
        std::string items;
        for (const std::string& each : cases) items += (items.empty() ? "" : ",") + each;
        write_file(kit.testdata_file("sum"), R"({"format": 1, "cases": [)" + items + "]}");
        oracle.emplace(problem::read_problem(kit, "sum"), toolchain);
    }

    PrivateHome home;
    problem::Kit kit{home.path() / "kit"};
    sandbox::Sandbox sandbox{sandbox::Isolation::none};
    FakeToolchain toolchain{sandbox, toolchain::Caching::on};
    const FakeProgram& right = toolchain.define(
        "right", [](const Numbers& numbers, sandbox::Scheduling) { return answering(sum_of(numbers)); });
    std::optional<problem::Oracle> oracle;
};

}  // namespace judge::test
