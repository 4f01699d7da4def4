// The part of Compiler that only saves time. Whatever goes wrong here, a plain build has the last word.

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/strings.hpp"
#include "toolchain/building/build_folder.hpp"
#include "toolchain/building/compiler.hpp"
#include "toolchain/building/shortcuts.hpp"

namespace judge::toolchain {
namespace {

// A log that has this speaks of a shortcut, and not only of the source.
constexpr char shortcut_mark[] = "judge-shortcut";
constexpr char precompiled_name[] = "judge-shortcut.hpp";

constexpr char compiler_crash[] = "internal compiler error";

// In the cache: the compilers that crashed on a header which the plugin had a hand in.
constexpr char plugin_failures[] = "plugin-failures";

// Page faults are a quarter of a compile's time and half of a link's, so the heap comes in huge pages.
constexpr char huge_heap[] =
    "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=33554432:"
    "glibc.malloc.mmap_threshold=33554432";
constexpr char huge_page_settings[] = "/sys/kernel/mm/transparent_hugepage";  // which malloc reads

void append_words(Words& words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
}

/// Makes `file` visible in the build's folder under a plain name, which it returns.
std::string link_into(const fs::path& folder, const fs::path& file, const std::string& suffix, Plan& plan) {
    std::string name = fmt::format("{}/{}{}", support_folder, shortcut_mark, suffix);
    std::error_code ignored;  // the compiler does without it, or says that it is missing
    fs::create_directory(folder / support_folder, ignored);
    fs::create_symlink(file, folder / name, ignored);
    plan.variables[plan_readable].push_back(file);
    return name;
}

bool has_huge_pages() {
    try {
        return read_file(fs::path(huge_page_settings) / "enabled", 64 * kib).find("[never]") ==
               std::string::npos;
    } catch (const InputError&) {
        return false;
    }
}

Plan with_quick_tools(Plan plan, const fs::path& folder) {
    append_words(plan.variables["includes"], plan.quick_flags);
    if (!has_huge_pages()) return plan;
    plan.variables[plan_huge_pages] = {};
    plan.variables[plan_readable].emplace_back(huge_page_settings);
    const std::string library = link_into(folder, helper_program_path("huge_pages.so"), "-pages.so", plan);
    append_words(plan.variables[plan_environment], {huge_heap, "LD_PRELOAD=" + library});
    return plan;
}

/// GCC reads `x.gch` in place of the header `x`.
void offer_header(const PrecompiledHeader& header, const fs::path& folder, Plan& plan) {
    const std::string name = std::string(support_folder) + "/" + precompiled_name;
    place_file(folder / name, header.text);
    link_into(folder, header.file, ".hpp.gch", plan);
    Words& includes = plan.variables["includes"];
    includes.insert(includes.begin(), {"-include", name});  // it works only as the first
}

/// The linker had no say in it.
bool is_compilers_own_complaint(const Attempt& attempt) {
    const auto says = [&](std::string_view mark) { return attempt.log.find(mark) != std::string::npos; };
    return says(stored_path("")) && says(" error: ") && !says("collect2") && !says("linker command") &&
           !says(compiler_crash);
}

}  // namespace

Attempt Compiler::run_quickly(const BuildRequest& request, const Plan& plan, std::optional<TempDir>& folder) {
    std::optional<PrecompiledHeader> header;
    bool has_crashed = false;
    if (shortcuts_allowed() && !plan.quick_flags.empty()) {
        folder.emplace(make_build_folder());
        try {
            Plan quick = with_quick_tools(plan, folder->path());
            header = precompiled_header(request, plan);
            if (header) offer_header(*header, folder->path(), quick);
            Attempt attempt = run_plan(request, quick, folder->path());
            const bool is_decided =
                attempt.succeeded || (!header && (attempt.timed_out || is_compilers_own_complaint(attempt)));
            if (is_decided && attempt.log.find(shortcut_mark) == std::string::npos) return attempt;
            if (attempt.succeeded) header.reset();
            has_crashed = attempt.log.find(compiler_crash) != std::string::npos;
        } catch (const JudgeError&) {
            header.reset();  // it may have left the cache meanwhile
        }
    }
    folder.emplace(make_build_folder());
    Attempt attempt = run_plan(request, plan, folder->path());
    if (header && attempt.succeeded) {
        precompiled_headers_.discard(*header);
        if (has_crashed) cache_.put(plugin_failures, key_, "");
    }
    return attempt;
}

std::optional<PrecompiledHeader> Compiler::precompiled_header(const BuildRequest& request, const Plan& plan) {
    // Clang's would be tied to the folder that they were made in.
    const bool is_gcc =
        fs::weakly_canonical(tool_.program).filename().string().find("clang") == std::string::npos;
    if (!is_gcc || plan.precompilable.empty()) return {};
    const auto make = [&](const std::string& text, const PrecompiledHeaders::Keep& keep) {
        const bool may_be_early =
            plan.instantiation == Instantiation::early && !cache_.get(plugin_failures, key_);
        // Not every GCC takes plugins.
        if (!may_be_early || !precompile(request, plan, text, Instantiation::early, keep))
            precompile(request, plan, text, Instantiation::as_usual, keep);
    };
    const std::string kind = fmt::format("{} {} {} {}", key_, join(flags_for(request), " "),
                                         join(plan.flags, " "), static_cast<int>(plan.instantiation));
    return precompiled_headers_.find_or_make(kind, leading_headers(plan.precompilable), make);
}

bool Compiler::precompile(const BuildRequest& request, const Plan& plan, const std::string& text,
                          Instantiation instantiation, const PrecompiledHeaders::Keep& keep) {
    const TempDir folder = make_build_folder();
    Plan making = with_quick_tools(
        {.files = {{precompiled_name, text}},
         .variables = {{"sources", {"-x", "c++-header", stored_path(precompiled_name)}}, {"link", {"-c"}}},
         .flags = plan.flags},
        folder.path());
    if (instantiation == Instantiation::early) {
        const std::string plugin =
            link_into(folder.path(), helper_program_path("early_instantiation.so"), "-plugin.so", making);
        making.variables["includes"].push_back("-fplugin=" + plugin);
        making.files[0].text += "#pragma judge instantiate\n";
    }
    const bool is_made = run_plan(request, making, folder.path()).succeeded;
    if (is_made) keep(folder.path() / output_folder / "program");
    return is_made;
}

}  // namespace judge::toolchain
