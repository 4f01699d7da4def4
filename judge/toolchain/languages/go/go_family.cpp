// Since Go 1.20 the standard library comes as source. The row's `prepare` builds its usual packages once,
// and each submission is compiled with a private copy of that build cache.

#include <fmt/core.h>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/sources/source_layout.hpp"

namespace judge::toolchain {
namespace {

/// Where the files of a module go, so that its imports work without a network.
struct GoModule {
    std::string folder;  // of go.mod, with a last slash unless empty
    std::string place;   // below GOPATH
};

std::optional<GoModule> find_go_module(const Source& source) {
    for (const SourceFile& file : source.files) {
        if (fs::path(file.path).filename() != "go.mod") continue;
        for (const std::string_view line : split_lines(file.text)) {
            const Words words = split_words(replace_all(line, "\"", ""));
            if (words.size() < 2 || words[0] != "module" || words[1].find("..") != std::string::npos)
                continue;
            return GoModule{file.path.substr(0, file.path.rfind('/') + 1), "src/" + words[1] + "/"};
        }
    }
    return {};
}

class GoFamily : public Family {
public:
    std::string_view name() const override { return "go"; }

    const Syntax& syntax() const override {
        static const Syntax syntax{
            .name = "go",
            .backticks = Syntax::Backticks::raw_string,
            .import_openings = {"import", "package"},
            .keywords =
                "break case chan const continue default defer else false for func go goto if interface map "
                "nil range return "
                "select struct switch true type var",
            .types = "bool byte float32 float64 int int32 int64 rune uint uint32 uint64 uint8",
        };
        return syntax;
    }

    bool links_all_files() const override { return true; }

    bool looks_like_program(const Tokens& tokens) const override { return tokens.has("func", "main"); }

    /// Go reads meaning into names such as _x.go and x_test.go, so the main package's are replaced.
    Plan plan(const BuildRequest& request) const override {
        const SourceLayout layout(request);
        Plan plan = layout.plain_plan();
        const std::optional<GoModule> module = find_go_module(request.source);
        const fs::path main_folder = fs::path(layout.entry().file->path).parent_path();
        plan.files.clear();
        Words& sources = plan.paths["sources"] = {};
        for (const ScannedFile& unit : layout.files()) {
            const std::string& path = unit.file->path;
            const bool is_entry = &unit == &layout.entry();
            if (!is_entry && (!unit.is_unit || path.ends_with("_test.go") || looks_like_program(unit.tokens)))
                continue;
            std::string stored = path;
            if (module && path.starts_with(module->folder))
                stored.replace(0, module->folder.size(), module->place);
            if (fs::path(path).parent_path() == main_folder &&
                (is_entry || unit.tokens.has("package", "main"))) {
                stored =
                    fmt::format("{}file{}.go", module ? module->place + "judgemain/" : "", sources.size());
                sources.push_back(stored_path(stored));
            }
            plan.files.push_back({stored, unit.file->text});
            plan.renames.push_back({stored_path(stored), stored_path(path)});
        }
        if (module) plan.variables[plan_environment] = {"GO111MODULE=off"};
        if (!layout.entry().tokens.has("package", "main")) {
            plan.complaint =
                fmt::format("{}: error: a program is in `package main`\n", layout.entry().file->path);
        }
        return plan;
    }

    Attempt build(const BuildRequest&, const Plan& plan, const CompilerAccess& compiler) const override {
        Attempt attempt = compiler.compile(plan);
        attempt.log = replace_all(attempt.log, "# command-line-arguments\n", "");
        return attempt;
    }

    std::optional<CrashReport> find_crash(std::string_view log) const override {
        if (const auto line = last_line_from(log, "fatal error: "))
            return CrashReport{Cause::fatal_error, std::string(line->substr(line->find(':') + 2))};
        if (const auto line = last_line_from(log, "panic: "))
            return CrashReport{Cause::panic, std::string(line->substr(line->find(':') + 2))};
        return {};
    }
};

}  // namespace

const Family& go_family() {
    static const GoFamily family;
    return family;
}

}  // namespace judge::toolchain
