#include "toolchain/building/compiler.hpp"

#include <sys/statvfs.h>

#include <algorithm>
#include <csignal>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/temp_dir.hpp"
#include "sandbox/ceilings.hpp"
#include "toolchain/building/build_folder.hpp"
#include "toolchain/building/bundle.hpp"
#include "toolchain/building/shortcuts.hpp"

namespace judge::toolchain {
namespace {

constexpr std::size_t compile_memory = 1536 * mib;
constexpr std::size_t compile_scratch = 512 * mib;
constexpr std::size_t compile_output = 1 * mib;
constexpr std::size_t max_compile_log = 16 * kib;
constexpr std::size_t max_notes = 8;
constexpr int prepare_seconds = 300;

const Words lack_of_room = {"out of memory",
                            "memory exhausted",
                            "annot allocate",
                            "ould not reserve",
                            "ould not allocate",
                            "OutOfMemory",
                            "Resource temporarily unavailable"};

std::string limit_reason(const sandbox::Outcome& outcome, int seconds) {
    if (outcome.memory_exceeded) return fmt::format("used more than {} of memory", size_text(compile_memory));
    if (outcome.output_exceeded) return "wrote more than it may";
    if (outcome.cpu_exceeded || outcome.wall_exceeded)
        return "took more than " + counted(static_cast<std::size_t>(seconds), "second");
    if (outcome.signal != 0) return fmt::format("was ended by signal {}", outcome.signal);
    return "";
}

bool was_killed_from_outside(const sandbox::Outcome& outcome) {
    static const Words marks = {": Killed signal terminated", "terminated with signal 9", ": signal: killed",
                                "unable to execute command: Killed"};
    if (outcome.hit_a_limit() || outcome.succeeded()) return false;
    const std::vector<std::string_view> lines = split_lines(outcome.log);
    return outcome.signal == SIGKILL || std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
               // The driver's own line neither names a source nor quotes one.
               const std::string_view speaker = line.substr(0, line.find(':'));
               return has_any_mark(line, marks) && !has_any_mark(speaker, {sources_folder, " ", "\t", "\""});
           });
}

/// A compiler's own words cannot settle this, since a source can make it say anything.
void refuse_full_disk(const fs::path& folder, std::string_view log) {
    struct statvfs status {};
    if (::statvfs(folder.c_str(), &status) != 0 || status.f_blocks == 0) return;
    const std::size_t room = status.f_bavail * status.f_frsize;
    const bool is_blamed =
        log.find("o space left on device") != log.npos || log.find("quota exceeded") != log.npos;
    if (room < 4 * mib || (is_blamed && room < compile_scratch)) {
        throw JudgeError("cannot compile: the disk that holds {} is full", folder.parent_path().string());
    }
}

}  // namespace

BuildMode effective_mode(const BuildRequest& request) {
    return request.language->settings->debug_flags.empty() ? BuildMode::normal : request.mode;
}

const Words& flags_for(const BuildRequest& request) {
    const LanguageSettings& settings = *request.language->settings;
    return effective_mode(request) == BuildMode::debug ? settings.debug_flags : settings.flags;
}

Compiler::Compiler(const Language& language, sandbox::Sandbox& sandbox, Cache& cache)
    : language_(language),
      settings_(*language_.settings),
      sandbox_(sandbox),
      cache_(cache),
      tool_(find_tool(language, cache)),
      support_files_(settings_.family->support_files()),
      precompiled_headers_(cache) {
    Hasher hasher;
    hasher.add(build_stamp()).add(settings_.row).add(tool_.identity).add(isolation_name(sandbox.isolation()));
    key_ = hasher.add(shortcuts_allowed() ? "quick" : "plain").add(source_digest({"", support_files_})).hex();
}

Compiled Compiler::compile(const BuildRequest& request, const Plan& plan) {
    std::optional<TempDir> folder;  // of the last attempt
    Attempt attempt = settings_.family->build(
        request, plan,
        {.compile = [&](const Plan& tried) { return run_quickly(request, tried, folder); },
         .accepts = [&](const Words& arguments) { return accepts(arguments); }});
    if (attempt.succeeded && !plan.complaint.empty()) attempt = {false, false, plan.complaint};
    if (!attempt.succeeded) refuse_full_disk(folder->path(), attempt.log);
    attempt.log =
        printable(elide_middle(with_own_names(attempt.log, folder->path(), plan.renames), max_compile_log));
    if (!attempt.succeeded) return {attempt, ""};
    if (attempt.notes.size() > max_notes) attempt.notes.resize(max_notes);

    std::error_code error;
    if (uses_placeholder(settings_.run, "program") &&
        !fs::exists(folder->path() / output_folder / "program", error)) {
        return {{false, false, attempt.log + "error: the compiler made no program\n"}, ""};
    }
    Words kept = {output_folder};
    if (settings_.keeps_sources) kept.push_back(sources_folder);
    if (settings_.keeps_support) kept.push_back(support_folder);
    return {attempt, pack_bundle(folder->path(), kept)};
}

Attempt Compiler::run_plan(const BuildRequest& request, const Plan& plan, const fs::path& folder) {
    unpack_bundle(support_bundle(), folder);
    for (const SourceFile& file : plan.files) place_file(folder / sources_folder / file.path, file.text);
    if (std::error_code error; !fs::create_directory(folder / output_folder, error)) {
        throw JudgeError("cannot create a folder in {}: {}", folder.string(), error.message());
    }
    const Variables variables = folder_variables(folder, tool_, flags_for(request), plan, PathForm::relative);
    // Juries and validators are built on large libraries.
    const int seconds = settings_.compile_seconds * (request.author == Author::problem ? 5 : 1);
    const Attempt compiled = run_step(settings_.compile, variables, folder, seconds);
    if (!compiled.succeeded || request.style != Style::function || !plan.complaint.empty()) return compiled;
    const Attempt checked = run_step(settings_.check, variables, folder, settings_.compile_seconds);
    return checked.succeeded ? compiled : checked;
}

Attempt Compiler::run_step(const Words& step, const Variables& variables, const fs::path& folder,
                           int seconds) {
    if (step.empty()) return {true, false, ""};
    sandbox::Command command;
    command.arguments = expand(step, variables);
    command.environment = expand(settings_.compile_environment, variables);
    if (const auto own = variables.find(plan_environment); own != variables.end()) {
        command.environment.insert(command.environment.end(), own->second.begin(), own->second.end());
    }
    command.environment.insert(command.environment.end(), tool_.environment.begin(), tool_.environment.end());
    command.readable = tool_.readable;
    if (const auto own = variables.find(plan_readable); own != variables.end()) {
        command.readable.insert(command.readable.end(), own->second.begin(), own->second.end());
    }
    if (variables.contains(plan_huge_pages)) command.pages = sandbox::Pages::huge;
    command.work_folder = folder;
    command.children = sandbox::Children::allowed;
    command.limits = {std::chrono::seconds(seconds), std::chrono::seconds(2 * seconds), compile_memory,
                      compile_output, compile_scratch};
    sandbox::Outcome outcome;
    try {
        outcome = sandbox_.run(command);
    } catch (const sandbox::StartError& error) {
        fail_as_broken("cannot be started", error.what());
    }
    if (was_killed_from_outside(outcome)) {
        throw JudgeError("the compiler was killed, perhaps for want of memory; try again, with fewer --jobs");
    }
    if (!outcome.succeeded() && !outcome.hit_a_limit() &&
        (outcome.signal != 0 || has_any_mark(outcome.answer + outcome.log, lack_of_room)))
        sandbox::require_room(outcome.ceilings, 4 * compile_memory);
    Attempt attempt{outcome.succeeded(), false, outcome.answer + outcome.log};
    if (const std::string reason = limit_reason(outcome, seconds); !reason.empty()) {
        attempt.cut_short = true;
        attempt.timed_out = outcome.cpu_exceeded || outcome.wall_exceeded;
        attempt.log = fmt::format("error: the compiler was stopped: it {}\n{}", reason, attempt.log);
    }
    // A compiler's driver outlives a pass that the system kills.
    if (!attempt.succeeded && attempt.log.find("signal terminated program") != std::string::npos) {
        attempt.cut_short = true;
    }
    return attempt;
}

bool Compiler::accepts(const Words& arguments) {
    const std::lock_guard lock(accepting_mutex_);
    if (const auto known = accepted_.find(arguments); known != accepted_.end()) return known->second;
    const std::string key = key_ + join(arguments, " ");
    std::optional<std::string> answer = cache_.get("accepted-flags", key);
    if (!answer) {
        const TempDir folder = make_build_folder();
        Words step = arguments;
        step.insert(step.begin(), "{tool}");
        const Variables variables = folder_variables(folder.path(), tool_, {}, {}, PathForm::relative);
        const Attempt attempt = run_step(step, variables, folder.path(), settings_.compile_seconds);
        if (attempt.cut_short) fail_as_broken("was stopped on an empty file", attempt.log);
        answer = attempt.succeeded ? "yes" : "no";
        cache_.put("accepted-flags", key, *answer);
    }
    return accepted_[arguments] = answer == "yes";
}

const std::string& Compiler::support_bundle() {
    const std::lock_guard lock(support_mutex_);
    if (!support_bundle_) support_bundle_ = cache_.get("support", key_);
    if (!support_bundle_) {
        support_bundle_ = prepare_support();
        cache_.put("support", key_, *support_bundle_);
    }
    return *support_bundle_;
}

std::string Compiler::prepare_support() {
    const TempDir folder = make_build_folder();
    Plan plan;
    Words& paths = plan.paths["support_files"];
    for (const SourceFile& file : support_files_) {
        paths.push_back(fs::path(support_folder) / file.path);
        place_file(folder.path() / paths.back(), file.text);
    }
    const Variables variables =
        folder_variables(folder.path(), tool_, settings_.flags, plan, PathForm::relative);
    const Attempt attempt = run_step(settings_.prepare, variables, folder.path(), prepare_seconds);
    if (!attempt.succeeded) {
        refuse_full_disk(folder.path(), attempt.log);
        fail_as_broken("cannot build the judge's support files", attempt.log);
    }
    return pack_bundle(folder.path(), {support_folder});
}

void Compiler::confirm_working(BuildMode mode) {
    const std::lock_guard lock(confirming_mutex_);
    const bool is_confirmed = std::count(confirmed_modes_.begin(), confirmed_modes_.end(), mode) > 0;
    if (is_confirmed || settings_.trivial.empty()) return;
    const std::string name = "main" + language_.extensions[0];
    BuildRequest request{{name, {{name, settings_.trivial}}}, &language_};
    request.mode = mode;
    const Attempt attempt = compile(request, settings_.family->plan(request)).attempt;
    if (!attempt.succeeded) {
        fail_as_broken(mode == BuildMode::debug ? "cannot build even a trivial program with the sanitizers"
                                                : "cannot build even a trivial program",
                       attempt.log);
    }
    confirmed_modes_.push_back(mode);
}

std::string Compiler::version() {
    const TempDir folder = make_build_folder();
    Words step = settings_.version;
    step.insert(step.begin(), "{tool}");
    const Variables variables = folder_variables(folder.path(), tool_, {}, {}, PathForm::relative);
    const Attempt attempt = run_step(step, variables, folder.path(), settings_.compile_seconds);
    const std::string_view said = trim(attempt.log);
    return attempt.succeeded && !said.empty() ? printable(said.substr(0, said.find('\n')))
                                              : tool_.program.string();
}

void Compiler::fail_as_broken(std::string_view what, std::string_view log) const {
    const std::string said = trim(log).empty() ? "" : "\n" + printable(elide_middle(trim(log), 1500));
    throw JudgeError("cannot judge {}: {} {}; install {}{}", language_.name, tool_.program.string(), what,
                     settings_.install, said);
}

}  // namespace judge::toolchain
