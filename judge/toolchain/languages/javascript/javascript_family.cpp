#include <fmt/core.h>

#include <algorithm>

#include "base/locations.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/advice.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/sources/source_layout.hpp"
#include "toolchain/starters/snippets.hpp"

namespace judge::toolchain {
namespace {

bool is_es_module(const Tokens& tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const bool is_statement =
            tokens[at].depth == 0 && tokens[at - 1].text != "." && tokens[at + 1].text != "(";
        if (is_statement && (tokens[at].text == "import" || tokens[at].text == "export")) return true;
    }
    return false;
}

/// A function that gives each class or object at the top level, any of which may have the method.
std::string possible_owners(const Tokens& tokens) {
    static const Words declaring = {"class", "const", "let", "var", "function"};
    std::string owners;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& name = tokens[at + 1];
        if (tokens[at].depth == 0 && has_word(declaring, tokens[at].text) && name.is_word() &&
            name.text != "extends" && has_word({"=", "{", "(", "extends"}, tokens[at + 2].text))
            owners += fmt::format("() => {}, ", name.text);
    }
    return owners + "() => module.exports";
}

/// The first use of a queue class that an interview site would have supplied, or null.
const Token* find_site_queue(const BuildRequest& request, const Tokens& tokens) {
    static const Words classes = {"Queue", "PriorityQueue", "MinPriorityQueue", "MaxPriorityQueue"};
    if (request.style != Style::function || !request.language->settings->forgives) return nullptr;
    for (const std::string& name : classes) {
        const Token* first = nullptr;
        bool is_declared = false;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            if (tokens[at].text != name) continue;
            const bool is_use = tokens[at - 1].text == "new" || tokens[at + 1].text == ".";
            is_declared |= !is_use;
            if (first == nullptr) first = &tokens[at];
        }
        if (first != nullptr && !is_declared) return first;
    }
    return nullptr;
}

/// Whether it expects `{element, priority}` from a queue.
bool expects_older_queues(const Tokens& tokens) {
    return tokens.has(".", "element") || tokens.has("{", "element") || tokens.has("element", "}") ||
           tokens.has(".", "priority");
}

class JavaScriptFamily : public Family {
public:
    std::string_view name() const override { return "javascript"; }

    const Syntax& syntax() const override {
        static const Syntax syntax{
            .name = "javascript",
            .has_patterns = true,
            .backticks = Syntax::Backticks::escaped_string,
            .import_openings = {"import"},
            .file_names = Syntax::FileNames::relative_path,
            .folder_stem = "index",
            .keywords =
                "break case catch class continue default delete do else extends false finally for function "
                "if in instanceof "
                "new null of return super switch this throw true try typeof while yield",
            .types = "const let var",
            .qualifiers = "export",
        };
        return syntax;
    }

    bool runs_from_the_top() const override { return true; }

    bool has_function_style() const override { return true; }
    bool warms_up() const override { return true; }
    Words placeholders() const override { return {"script"}; }

    /// Anything but a file of definitions that never reads its input.
    bool looks_like_program(const Tokens& tokens) const override {
        static const Words acting = {"while", "for", "do", "try", "throw", "console", "process"};
        if (tokens.has("stdin") || tokens.has("readFileSync") || tokens.has("readSync")) return true;
        if (!tokens.has("function") && !tokens.has("class") && !tokens.has("=", ">"))
            return tokens.size() > 0;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            const Token& token = tokens[at];
            const bool is_call = token.starts_line && (token.text == "(" || tokens[at + 1].text == "(");
            if (token.depth == 0 && (is_call || has_word(acting, token.text))) return true;
        }
        return false;
    }

    std::optional<std::size_t> find_function(const Tokens& tokens, std::string_view name) const override {
        if (const auto found = Family::find_function(tokens, name)) return found;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            const bool is_exported = tokens[at - 2].text == "exports" && tokens[at + 1].text == "=";
            if (tokens[at].text == name && is_exported) return at;
        }
        return {};
    }

    Plan plan(const BuildRequest& request) const override {
        const SourceLayout layout(request);
        Plan plan = layout.plain_plan();
        const SourceFile& entry = *layout.entry().file;
        const bool is_module = is_es_module(layout.entry().tokens) || source_extension(entry.path) == ".mjs";
        // The package file also stops Node from looking for one further up.
        std::erase_if(plan.files, [](const SourceFile& file) { return file.path == "package.json"; });
        plan.files.push_back(
            {"package.json", is_module ? R"({"type": "module"})" : R"({"type": "commonjs"})"});
        layout.give_own_extension(plan);
        plan.paths["script"] = plan.paths["entry"];
        if (request.style == Style::function) add_harness(plan, layout, is_module ? ".mjs" : ".cjs");
        if (const Tokens& tokens = layout.entry().tokens; find_site_queue(request, tokens) != nullptr)
            plan.variables["arguments"].emplace_back(expects_older_queues(tokens) ? "older-queues"
                                                                                  : "newer-queues");
        return plan;
    }

    /// Node checks one file at a time, and ends a syntax error with its own stack and version.
    Attempt build(const BuildRequest& request, const Plan& plan,
                  const CompilerAccess& compiler) const override {
        Attempt attempt = compiler.compile(plan);
        const SourceLayout layout(request);
        Plan other = plan;
        for (const ScannedFile* module : layout.imported_files()) {
            other.paths["entry"] = {stored_path(module->file->path)};
            if (attempt.succeeded) attempt = compiler.compile(other);
        }
        if (const std::size_t end = attempt.log.find("\n    at ");
            end != std::string::npos && !attempt.cut_short) {
            attempt.log.resize(end + 1);
        }
        if (const Token* queue = find_site_queue(request, layout.entry().tokens))
            attempt.notes = {note_text("usual-imports", place_of(*layout.entry().file, *queue), queue->text)};
        return attempt;
    }

    std::optional<CrashReport> find_crash(std::string_view log) const override {
        if (const auto line = last_line_from(log, "FATAL ERROR: "))
            return CrashReport{Cause::fatal_error, std::string(*line)};
        const std::vector<std::string_view> lines = split_lines(log);
        const auto is_frame = [](std::string_view line) { return line.starts_with("    at "); };
        const auto is_error = [](std::string_view line) {
            const std::string_view name = line.substr(0, line.find_first_of(": "));
            return name.ends_with("Error") || name == "Uncaught";
        };
        auto line = std::find_if(lines.rbegin(), lines.rend(), is_frame);
        line = std::find_if(line == lines.rend() ? lines.rbegin() : line, lines.rend(), is_error);
        if (line == lines.rend()) return {};
        return CrashReport{
            line->starts_with("AssertionError") ? Cause::failed_assertion : Cause::uncaught_exception,
            std::string(*line)};
    }

private:
    /// The harness loads a copy of the entry with an ending that hands it the function. The syntax check
    /// reads the file itself, so its errors are the user's alone.
    static void add_harness(Plan& plan, const SourceLayout& layout, const std::string& extension) {
        const SourceFile& entry = *layout.entry().file;
        const std::string copy = entry.path + ".judge" + extension;
        const std::string ending = read_shared_file("languages/javascript/ending.js");
        plan.files.push_back(
            {copy, entry.text + "\n" +
                       fill_in(ending, {{"function", layout.function()},
                                        {"owners", possible_owners(layout.entry().tokens)}})});
        plan.renames.push_back({stored_path(copy), entry.path});
        plan.paths["script"] = {std::string(support_folder) + "/harness.cjs", stored_path(copy)};
        plan.variables["arguments"] = layout.harness_arguments();
    }
};

}  // namespace

const Family& javascript_family() {
    static const JavaScriptFamily family;
    return family;
}

}  // namespace judge::toolchain
