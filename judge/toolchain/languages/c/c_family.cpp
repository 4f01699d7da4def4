#include "toolchain/languages/c/c_family.hpp"

#include <dlfcn.h>
#include <fmt/core.h>
#include <gnu/lib-names.h>

#include <algorithm>
#include <set>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/c/lenient_compiler.hpp"

namespace judge::toolchain {
namespace {

/// The user's folders come first for "x.h" but last for <x.h>, so a file of theirs cannot hide the library's.
Words include_flags(const std::string& entry) {
    Words flags;
    for (const std::string& folder : {fs::path(stored_path(entry)).parent_path().string(), stored_path("")}) {
        flags.insert(flags.end(), {"-iquote", folder, "-idirafter", folder});
    }
    return flags;
}

bool is_library_symbol(const std::string& name) {
    static void* const library = ::dlopen(LIBM_SO, RTLD_LAZY);  // the search goes on into the C library
    return library == nullptr || ::dlsym(library, name.c_str()) != nullptr;
}

/// Whether it may define a symbol such as `getenv` or `qsort`. Linked statically, the C library would call
/// that in place of its own, and a program that works on its author's machine would crash.
bool may_replace_library_symbol(const Tokens& tokens, bool mangles_functions) {
    std::set<std::string_view> names;
    bool in_directive = false;
    int outer_depth = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (token.starts_line) in_directive = token.text == "#" && tokens[at + 1].text == "include";
        if (token.text == "\"C\"") {
            mangles_functions = false;
            outer_depth = 1;
        }
        if (in_directive || token.depth > outer_depth || !token.is_word()) continue;
        const bool is_function = tokens[at + 1].text == "(" && tokens[tokens.after_group(at + 1)].text == "{";
        if (!is_function || !mangles_functions) names.insert(token.text);
    }
    return std::any_of(names.begin(), names.end(),
                       [](std::string_view name) { return is_library_symbol(std::string(name)); });
}

Words link_flags(const BuildRequest& request, const SourceLayout& layout) {
    if (request.mode == BuildMode::debug) return {};
    Words flags = {std::string(support_folder) + "/runtime.o",
                   "-Wl,--wrap=fopen,--wrap=fopen64,--wrap=freopen"};
    const bool is_cpp = request.language->settings->family == &cpp_family();
    const auto is_at_risk = [&](const ScannedFile& file) {
        return may_replace_library_symbol(file.tokens, is_cpp);
    };
    if (std::none_of(layout.files().begin(), layout.files().end(), is_at_risk)) flags.push_back("-static");
    return flags;
}

/// The default linker takes longer over a static program than the compiler does with a precompiled header.
Words quick_flags() {
    Words flags = {"--param=ggc-min-heapsize=400000"};  // in KiB: a small program needs no garbage collected
    for (const std::string linker : {"gold", "lld"}) {
        if (std::error_code error; !fs::exists("/usr/bin/ld." + linker, error)) continue;
        flags.insert(flags.end(), {"-fuse-ld=" + linker, "-fno-use-linker-plugin"});
        break;
    }
    return flags;
}

/// Whether it might change what one of the library's templates means: by adding to the library's namespaces,
/// by a specialisation, by an allocator of its own, or by a pragma.
bool may_alter_library(const ScannedFile& file) {
    const Tokens& tokens = file.tokens;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const std::string_view word = tokens[at].text;
        const std::string_view next = tokens[at + 1].text;
        const bool opens_library = word == "namespace" && tokens[at - 1].text != "using" &&
                                   (next == "std" || next.starts_with("__"));
        const bool specialises = word == "template" && tokens[at + 2].text == ">";
        const bool allocates = word == "operator" && (next == "new" || next == "delete");
        const bool is_pragma = word == "_Pragma" || (word == "pragma" && next != "once");
        if (opens_library || specialises || allocates || is_pragma) return true;
    }
    return false;
}

/// As a module's self-test has: `#ifdef HEAP_TEST`.
bool has_optional_main(const Tokens& tokens) {
    std::vector<std::string_view> conditions;
    for (std::size_t at = 0; at < tokens.size() && !(tokens[at].text == "main" && tokens[at + 1].text == "(");
         ++at) {
        const std::string_view directive = tokens[at - 1].text == "#" ? tokens[at].text : "";
        if (directive.starts_with("if")) conditions.push_back(directive);
        if (directive == "else" && !conditions.empty()) conditions.back() = directive;
        if (directive == "endif" && !conditions.empty()) conditions.pop_back();
    }
    return std::count(conditions.begin(), conditions.end(), "ifdef") > 0;
}

std::optional<CrashReport> find_sanitizer_report(std::string_view log) {
    constexpr std::string_view address_mark = "ERROR: AddressSanitizer: ";
    if (const auto line = last_line_from(log, "runtime error: ")) {
        return CrashReport{Cause::undefined_behaviour, std::string(line->substr(line->find(':') + 2))};
    }
    const auto line = last_line_from(log, address_mark);
    if (!line) return {};
    const std::string_view what = line->substr(address_mark.size());
    if (what.starts_with("SEGV")) return CrashReport{Cause::segmentation_fault, "SEGV"};
    if (what.starts_with("requested allocation") || what.starts_with("allocator is out")) {
        return CrashReport{Cause::memory_error, "out-of-memory"};
    }
    return CrashReport{Cause::memory_error, std::string(what.substr(0, what.find(" on ")))};
}

}  // namespace

const Syntax& CFamily::syntax() const {
    static const Syntax syntax{
        .name = "c",
        .has_raw_strings = true,
        .has_digit_separators = true,
        .import_openings = {"# include", "# pragma", "using namespace", "using std"},
        .imports_end_with_semicolon = true,
        .file_names = Syntax::FileNames::included,
        .keywords =
            "break case catch class continue default delete do else enum false for goto if new nullptr "
            "operator return "
            "sizeof struct switch template this throw true try typedef typename union using while",
        .types =
            "auto bool char double float int int32_t int64_t long short signed size_t uint32_t uint64_t "
            "unsigned void",
        .qualifiers =
            "const constexpr explicit extern inline noexcept private protected public register static std "
            "volatile",
    };
    return syntax;
}

bool CFamily::looks_like_program(const Tokens& tokens) const {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if ((tokens[at].text != "main" && tokens[at].text != "_tmain") || tokens[at + 1].text != "(")
            continue;
        // Macros and the branches of an #if can leave the brackets unbalanced.
        if (tokens[at].depth == 0 || has_word({"int", "void", "signed", "int32_t"}, tokens[at - 1].text))
            return true;
    }
    return false;
}

Plan CFamily::plan_units(const BuildRequest& request, const SourceLayout& layout) const {
    Plan plan = layout.plain_plan();
    for (const ScannedFile& unit : layout.files()) {
        const auto includes_it = [&](const ScannedFile& other) { return layout.refers_to(other, unit); };
        const bool is_left_out =
            !unit.is_unit || &unit == &layout.entry() ||
            (looks_like_program(unit.tokens) && !has_optional_main(unit.tokens)) ||
            (request.style == Style::function && find_function(unit.tokens, layout.function())) ||
            std::any_of(layout.files().begin(), layout.files().end(), includes_it);
        if (!is_left_out) plan.paths["sources"].push_back(stored_path(unit.file->path));
    }
    plan.variables["includes"] = include_flags(layout.entry().file->path);
    plan.variables["link"] = link_flags(request, layout);
    if (request.mode == BuildMode::normal) plan.quick_flags = quick_flags();
    if (this == &cpp_family() && plan.paths["sources"].size() == 1)
        plan.precompilable = layout.entry().file->text;
    if (std::none_of(layout.files().begin(), layout.files().end(), may_alter_library))
        plan.instantiation = Instantiation::early;
    return plan;
}

Plan CFamily::plan(const BuildRequest& request) const {
    return plan_units(request, SourceLayout(request));
}

Attempt CFamily::build(const BuildRequest& request, const Plan& plan, const CompilerAccess& compiler) const {
    return LenientCompiler(request, compiler).compile(plan);
}

std::string_view CFamily::useful_part(std::string_view log) const {
    return log.substr(0, log.rfind("Shadow bytes around the buggy address:"));
}

std::optional<CrashReport> CFamily::find_crash(std::string_view log) const {
    constexpr std::string_view thrown = "throwing an instance of '";
    if (const auto line = last_line_from(log, thrown)) {
        std::string text(line->substr(thrown.size(), line->rfind('\'') - thrown.size()));
        const auto what = last_line_from(log, "what():");
        if (what && trim(what->substr(7)) != text) text += fmt::format(": {}", trim(what->substr(7)));
        return CrashReport{Cause::uncaught_exception, text};
    }
    if (const auto line = last_line_from(log, ": Assertion "); line && line->find("' failed") != line->npos) {
        const std::string_view condition = line->substr(13);
        return CrashReport{Cause::failed_assertion,
                           std::string(condition.substr(0, condition.rfind("' failed")))};
    }
    for (const char* mark : {"free(): ", "malloc(): ", "realloc(): ", "munmap_chunk(): ", "double free or",
                             "corrupted size", "stack smashing detected", "buffer overflow detected"}) {
        if (const auto line = last_line_from(log, mark))
            return CrashReport{Cause::memory_error, std::string(*line)};
    }
    return find_sanitizer_report(log);
}

const Family& c_family() {
    static const CFamily family;
    return family;
}

}  // namespace judge::toolchain
