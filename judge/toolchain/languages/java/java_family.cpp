#include <fmt/core.h>

#include <set>

#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/sources/source_layout.hpp"

namespace judge::toolchain {
namespace {

/// "a.b." for a file in the package a.b.
std::string package_prefix(const Tokens& tokens) {
    std::string prefix;
    if (tokens[0].text != "package") return prefix;
    for (std::size_t at = 1; tokens[at].is_word(); at += 2) {
        prefix += fmt::format("{}.", tokens[at].text);
        if (tokens[at + 1].text != ".") break;
    }
    return prefix;
}

/// The name that javac wants the file to have: that of its public type, or else of its first.
std::string leading_type(const Tokens& tokens) {
    static const Words keywords = {"class", "interface", "enum", "record"};
    std::string first;
    bool is_public = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].depth > 0) continue;
        if (tokens[at].text == "public") is_public = true;
        if (!has_word(keywords, tokens[at].text) || !tokens[at + 1].is_word()) continue;
        const std::string name(tokens[at + 1].text.substr(0, 200));
        if (is_public) return name;
        if (first.empty()) first = name;
    }
    return first.empty() ? "Main" : first;
}

/// The binary name of the class that holds the token at `index`.
std::string class_round(const Tokens& tokens, std::size_t index) {
    Words names;
    for (const Scope& scope : scopes_round(tokens, index)) names.emplace_back(scope.name);
    return package_prefix(tokens) + (names.empty() ? leading_type(tokens) : join(names, "$"));
}

/// Of several mains, that of the type which names the file.
std::optional<std::size_t> find_java_main(const Tokens& tokens) {
    std::optional<std::size_t> first;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].text != "main" || tokens[at - 1].text != "void" || tokens[at + 1].text != "(")
            continue;
        if (!first) {
            first = at;
        } else if (class_round(tokens, at) == package_prefix(tokens) + leading_type(tokens)) {
            return at;
        }
    }
    return first;
}

class JavaFamily : public Family {
public:
    std::string_view name() const override { return "java"; }

    const Syntax& syntax() const override {
        static const Syntax syntax{
            .name = "java",
            .has_triple_quotes = true,
            .import_openings = {"import", "package"},
            .imports_end_with_semicolon = true,
            .file_names = Syntax::FileNames::class_name,
            .keywords =
                "break case catch class continue default do else enum extends false finally for if "
                "implements instanceof "
                "interface new null return super switch this throw throws true try while",
            .types = "boolean byte char double float int long short var void",
            .qualifiers = "final private protected public static",
        };
        return syntax;
    }

    bool links_all_files() const override { return true; }

    bool has_function_style() const override { return true; }
    bool warms_up() const override { return true; }
    Words placeholders() const override { return {"main_class"}; }
    bool looks_like_program(const Tokens& tokens) const override {
        return find_java_main(tokens).has_value();
    }

    Plan plan(const BuildRequest& request) const override {
        const SourceLayout layout(request);
        Plan plan = layout.plain_plan();
        store_by_class(plan, layout);
        const Tokens& tokens = layout.entry().tokens;
        if (request.style == Style::function) {
            Words& arguments = plan.variables["arguments"] = layout.harness_arguments();
            arguments.insert(arguments.begin(),
                             class_round(tokens, find_function(tokens, layout.function()).value_or(0)));
            arguments.push_back(layout.entry().file->path);
            plan.variables["main_class"] = {"--add-opens=java.base/java.io=ALL-UNNAMED",
                                            "judgeharness.Harness"};
        } else if (const auto main = find_java_main(tokens)) {
            plan.variables["main_class"] = {class_round(tokens, *main)};
        } else {
            plan.complaint = layout.main_complaint();
        }
        return plan;
    }

    std::optional<CrashReport> find_crash(std::string_view log) const override {
        const auto line = last_line_from(log, "Exception in thread \"");
        if (!line) return {};
        std::string_view text = line->substr(std::min(line->find("\" ") + 2, line->size()));
        if (const auto cause = last_line_from(log, "Caused by: "); cause && cause->data() > text.data()) {
            text = cause->substr(cause->find(':') + 2);
        }
        const bool is_assertion = text.starts_with("java.lang.AssertionError");
        return CrashReport{is_assertion ? Cause::failed_assertion : Cause::uncaught_exception,
                           std::string(text)};
    }

private:
    /// Each file gets a folder of its own, and the name that javac wants. Of two files with one class, as
    /// Main.java and Main-1.java may be, the first is kept.
    static void store_by_class(Plan& plan, const SourceLayout& layout) {
        plan.files.clear();
        Words& sources = plan.paths["sources"] = {};
        std::set<std::string> types;
        const auto store = [&](const ScannedFile& unit) {
            const std::string name = leading_type(unit.tokens) + ".java";
            if (!types.insert(package_prefix(unit.tokens) + name).second) return;
            plan.files.push_back({fmt::format("{}/{}", sources.size(), name), unit.file->text});
            sources.push_back(stored_path(plan.files.back().path));
            plan.renames.push_back({sources.back(), unit.file->path});
            plan.renames.push_back({"(" + name + ":", "(" + unit.file->path + ":"});
        };
        store(layout.entry());
        for (const ScannedFile& unit : layout.files()) {
            const bool needs_library =
                unit.tokens.has("junit") || unit.file->path.ends_with("module-info.java");
            if (!needs_library) store(unit);
        }
        plan.paths["entry"] = {sources[0]};
    }
};

}  // namespace

const Family& java_family() {
    static const JavaFamily family;
    return family;
}

}  // namespace judge::toolchain
