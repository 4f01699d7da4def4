#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>

#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "toolchain/building/precompiled_headers.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/table/tool.hpp"

namespace judge::toolchain {

struct Compiled {
    Attempt attempt;
    std::string bundle;  // what a run needs, if it succeeded
};

/// One language's tool on this machine, run in the sandbox. What is made once and used by many builds, as the
/// support folder and precompiled headers are, belongs here. Safe to use from many threads.
class Compiler {
public:
    /// Throws JudgeError if the tool is missing.
    Compiler(const Language& language, sandbox::Sandbox& sandbox, Cache& cache);

    const Tool& tool() const { return tool_; }

    /// Covers the tool, the row, the support files, the isolation level and the judge's own build.
    const std::string& key() const { return key_; }

    /// The log has the user's file names.
    Compiled compile(const BuildRequest& request, const Plan& plan);

    /// Throws JudgeError, saying what to install, unless the row's trivial program builds.
    void confirm_working(BuildMode mode);

    /// The first line of what the tool says about itself.
    std::string version();

private:
    bool accepts(const Words& arguments);
    const std::string& support_bundle();
    std::string prepare_support();
    Attempt run_quickly(const BuildRequest& request, const Plan& plan, std::optional<TempDir>& folder);
    std::optional<PrecompiledHeader> precompiled_header(const BuildRequest& request, const Plan& plan);
    bool precompile(const BuildRequest& request, const Plan& plan, const std::string& text,
                    Instantiation instantiation, const PrecompiledHeaders::Keep& keep);
    Attempt run_plan(const BuildRequest& request, const Plan& plan, const std::filesystem::path& folder);
    Attempt run_step(const Words& step, const Variables& variables, const std::filesystem::path& folder,
                     int seconds);
    [[noreturn]] void fail_as_broken(std::string_view what, std::string_view log) const;

    const Language language_;
    const LanguageSettings& settings_;
    sandbox::Sandbox& sandbox_;
    Cache& cache_;
    const Tool tool_;
    const std::vector<SourceFile> support_files_;
    std::string key_;
    PrecompiledHeaders precompiled_headers_;

    std::mutex support_mutex_;
    std::optional<std::string> support_bundle_;
    std::mutex confirming_mutex_;
    std::vector<BuildMode> confirmed_modes_;
    std::mutex accepting_mutex_;
    std::map<Words, bool> accepted_;
};

/// Debug mode only where the language has it.
BuildMode effective_mode(const BuildRequest& request);

const Words& flags_for(const BuildRequest& request);

}  // namespace judge::toolchain
