#include "toolchain/toolchain.hpp"

#include <algorithm>
#include <map>
#include <mutex>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/hash.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "toolchain/building/compiler.hpp"
#include "toolchain/running/built_program.hpp"
#include "toolchain/table/style_rules.hpp"

namespace judge::toolchain {
namespace {

void refuse_bad_request(const BuildRequest& request) {
    require_style(request.signature, request.style);
    require_style(*request.language, request.style);
    if (request.source.files.empty()) throw InputError("{}: it has no files", printable(request.source.name));
    for (const SourceFile& file : request.source.files) {
        const fs::path path = file.path;
        if (path.is_absolute() || !path.has_filename() ||
            std::find(path.begin(), path.end(), "..") != path.end()) {
            throw InputError("{}: {} is not a path inside it", printable(request.source.name),
                             quote(file.path));
        }
    }
}

std::string key_of(const BuildRequest& request, const Plan& plan, const Compiler& compiler) {
    Hasher hasher;
    hasher.add(compiler.key()).add(source_digest(request.source)).add(source_digest({"", plan.files}));
    hasher.add(style_name(request.style))
        .add(static_cast<std::int64_t>(effective_mode(request)))
        .add(request.entry)
        .add(static_cast<std::int64_t>(request.author));
    hasher.add(request.signature.function).add(value::signature_text(request.signature)).add(plan.complaint);
    for (const Variables* variables : {&plan.paths, &plan.variables}) {
        for (const auto& [name, words] : *variables) {
            hasher.add(name).add(static_cast<std::int64_t>(words.size()));
            for (const std::string& word : words) hasher.add(word);
        }
    }
    return hasher.hex();
}

bool may_vary(const Attempt& attempt) {
    static const Words marks = {"No such file or directory", "file not found", "cannot find -l"};
    return attempt.cut_short || (!attempt.succeeded && has_any_mark(attempt.log, marks));
}

// A stored build is '+' or '-' for each of two flags, the log, a NUL, the notes, a NUL, and the bundle.
std::string to_entry(const Compiled& compiled) {
    const Attempt& attempt = compiled.attempt;
    return std::string{attempt.succeeded ? '+' : '-', attempt.skips_reading ? '+' : '-'} + attempt.log +
           '\0' + join(attempt.notes, "\n") + '\0' + compiled.bundle;
}

Compiled from_entry(std::string entry) {
    const std::size_t log_end = entry.find('\0');
    const std::size_t notes_end = entry.find('\0', log_end + 1);
    Attempt attempt{
        .succeeded = entry[0] == '+', .log = entry.substr(2, log_end - 2), .skips_reading = entry[1] == '+'};
    for (const std::string_view note :
         split_lines(std::string_view(entry).substr(log_end + 1, notes_end - log_end - 1)))
        attempt.notes.emplace_back(note);
    entry.erase(0, notes_end + 1);
    return {std::move(attempt), std::move(entry)};
}

}  // namespace

struct Toolchain::State {
    State(sandbox::Sandbox& used, Caching caching) : sandbox(used), cache(caching) {}

    Compiler& compiler_for(const Language& language) {
        const std::lock_guard lock(mutex);
        return compilers.try_emplace(language.settings->row, language, sandbox, cache).first->second;
    }

    Compiled compile_or_recall(const BuildRequest& request, const Plan& plan, const std::string& key) {
        if (auto entry = cache.get("builds", key)) return from_entry(std::move(*entry));
        Compiler& compiler = compiler_for(*request.language);
        Compiled compiled = compiler.compile(request, plan);
        if (!compiled.attempt.succeeded) compiler.confirm_working(effective_mode(request));
        if (!may_vary(compiled.attempt)) cache.put("builds", key, to_entry(compiled));
        return compiled;
    }

    sandbox::Sandbox& sandbox;
    Cache cache;
    const LanguageTable languages;
    std::mutex mutex;
    std::map<std::string, Compiler> compilers;
};

Toolchain::Toolchain(sandbox::Sandbox& sandbox, Caching caching)
    : state_(std::make_unique<State>(sandbox, caching)) {}

Toolchain::~Toolchain() = default;

sandbox::Sandbox& Toolchain::sandbox() {
    return state_->sandbox;
}

Cache& Toolchain::cache() {
    return state_->cache;
}

const LanguageTable& Toolchain::languages() const {
    return state_->languages;
}

Build Toolchain::build(const BuildRequest& request) {
    refuse_bad_request(request);
    const Compiler& compiler = state_->compiler_for(*request.language);
    const Plan plan = request.language->settings->family->plan(request);
    const std::string key = key_of(request, plan, compiler);
    const Compiled compiled = state_->compile_or_recall(request, plan, key);
    if (!compiled.attempt.succeeded) return {nullptr, compiled.attempt.log, may_vary(compiled.attempt)};
    return {install_program(request, plan, compiler.tool(), compiled.bundle, key, state_->sandbox),
            compiled.attempt.log, false, compiled.attempt.notes, compiled.attempt.skips_reading};
}

std::string Toolchain::build_key(const BuildRequest& request) {
    refuse_bad_request(request);
    const Compiler& compiler = state_->compiler_for(*request.language);
    return key_of(request, request.language->settings->family->plan(request), compiler);
}

LanguageStatus Toolchain::status(const Language& language) {
    try {
        Compiler& compiler = state_->compiler_for(language);
        const std::string name = "main" + language.extensions[0];
        const Build trivial = build({{name, {{name, language.settings->trivial}}}, &language});
        const Execution execution =
            trivial.program ? trivial.program->run(value::Value(""), {}) : Execution{};
        if (language.settings->trivial.empty() || execution.ending == Ending::answered)
            return {true, compiler.version()};
        return {false, fmt::format("a trivial {} program fails ({}); install {}", language.name,
                                   execution.message, language.settings->install)};
    } catch (const JudgeError& error) {
        const std::string_view text = error.what();
        return {false, replace_all(text.substr(0, text.find('\n')),
                                   fmt::format("cannot judge {}: ", language.name), "")};
    }
}

}  // namespace judge::toolchain
