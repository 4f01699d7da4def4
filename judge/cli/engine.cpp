#include "cli/engine.hpp"

#include <malloc.h>

#include "base/parallel.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"

namespace judge::cli {
namespace {

constexpr std::int64_t max_jobs = 256;
constexpr int reused_buffer_bytes = 4 << 20;

std::size_t chosen_jobs(const Arguments& arguments) {
    const auto jobs = arguments.integer("--jobs", 1, max_jobs);
    return jobs ? static_cast<std::size_t>(*jobs) : available_cores();
}

std::optional<sandbox::Isolation> chosen_isolation(const Arguments& arguments) {
    if (!arguments.has("--isolation")) return std::nullopt;
    return sandbox::parse_isolation(arguments.text("--isolation"));
}

}  // namespace

std::vector<Parameter> with_engine_options(std::vector<Parameter> own) {
    own.push_back(kit_option());
    own.push_back({"--jobs", "N", "how many programs run at once (default: the number of cores)",
                   Occurs::optional, "-j"});
    own.push_back(
        {"--isolation", "namespaces|landlock|none", "the sandbox (default: the strongest that works)"});
    own.push_back({"--no-cache", "", "neither use nor keep earlier builds and results"});
    return own;
}

Engine::Engine(const Arguments& arguments)
    : jobs(chosen_jobs(arguments)),
      sandbox(chosen_isolation(arguments)),
      toolchain(sandbox, arguments.has("--no-cache") ? toolchain::Caching::off : toolchain::Caching::on) {
    // Every build and large case passes through buffers of megabytes, which cost most when they are new.
    ::mallopt(M_MMAP_THRESHOLD, reused_buffer_bytes);
    ::mallopt(M_TRIM_THRESHOLD, 4 * reused_buffer_bytes);
    if (sandbox.isolation() != sandbox::Isolation::none) return;
    warn(std::string("programs run without isolation, and can read and change your files") +
         (arguments.has("--isolation") ? "" : "; `judge doctor` says why"));
}

}  // namespace judge::cli
