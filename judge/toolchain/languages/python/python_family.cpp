// Every program is started by support/launcher.py, which is also the fork server.

#include <fmt/core.h>

#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/sources/source_layout.hpp"

namespace judge::toolchain {
namespace {

class PythonFamily : public Family {
public:
    std::string_view name() const override { return "python"; }

    const Syntax& syntax() const override {
        static const Syntax syntax{
            .name = "python",
            .line_comment = "#",
            .has_block_comments = false,
            .has_triple_quotes = true,
            .has_docstrings = true,
            .import_openings = {"import", "from"},
            .file_names = Syntax::FileNames::module,
            .module_words = {"import", "from"},
            .folder_stem = "__init__",
            .keywords =
                "False None True and as assert break class continue def del elif else except finally for "
                "global if in is "
                "lambda nonlocal not or raise return try while with yield",
            .qualifiers = "pass",
        };
        return syntax;
    }

    bool runs_from_the_top() const override { return true; }

    bool has_function_style() const override { return true; }
    bool serves_forks() const override { return true; }

    /// Anything but a file of definitions that never reads its input.
    bool looks_like_program(const Tokens& tokens) const override {
        static const Words acting = {"while", "for", "if", "try", "with", "raise", "assert"};
        if (tokens.has("input", "(") || tokens.has("stdin") || tokens.has("fileinput")) return true;
        if (!tokens.has("def") && !tokens.has("lambda")) return tokens.size() > 0;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            const Token& token = tokens[at];
            if (!token.starts_line || token.indented || token.depth > 0) continue;
            const std::string_view next = tokens[at + 1].text;
            if (has_word(acting, token.text) || (token.is_word() && (next == "(" || next == ".")))
                return true;
        }
        return false;
    }

    std::optional<std::size_t> find_function(const Tokens& tokens, std::string_view name) const override {
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            const Token& token = tokens[at];
            const bool is_assigned = token.starts_line && !token.indented && tokens[at + 1].text == "=";
            if (token.text == name && (tokens[at - 1].text == "def" || is_assigned)) return at;
        }
        return {};
    }

    Plan plan(const BuildRequest& request) const override {
        const SourceLayout layout(request);
        Plan plan = layout.plain_plan();
        Words own_modules;
        for (const ScannedFile* module : layout.imported_files()) {
            plan.paths["sources"].push_back(stored_path(module->file->path));
            // As under plain Python, a student's queue.py is what `import queue` means. A jury's is not.
            if (request.author == Author::submitter && !imports_itself(*module))
                own_modules.push_back(module->file->path);
        }
        Words& arguments = plan.variables["arguments"];
        arguments = {layout.entry().file->path, join(own_modules, "\n")};
        if (request.style == Style::function) {
            for (std::string& word : layout.harness_arguments()) arguments.push_back(std::move(word));
        }
        return plan;
    }

    std::optional<CrashReport> find_crash(std::string_view log) const override {
        const std::size_t start = log.rfind("Traceback (most recent call last):\n");
        if (start == log.npos) return {};
        std::string place;
        for (const std::string_view line : split_lines(log.substr(log.find('\n', start) + 1))) {
            constexpr std::string_view before_file = "  File \"", before_line = "\", line ";
            const std::size_t end = line.rfind(before_line);
            if (line.starts_with(before_file) && end != line.npos && end > before_file.size() &&
                line.find_first_of("/<", before_file.size()) != before_file.size()) {
                const std::string_view number = line.substr(end + before_line.size());
                place = fmt::format("{}:{}", line.substr(before_file.size(), end - before_file.size()),
                                    number.substr(0, number.find(',')));
            } else if (!line.starts_with(' ')) {
                const bool is_assertion = line.starts_with("AssertionError");
                return CrashReport{is_assertion ? Cause::failed_assertion : Cause::uncaught_exception,
                                   std::string(line), place};
            }
        }
        return {};
    }

private:
    static bool imports_itself(const ScannedFile& module) {
        const std::string stem = std::filesystem::path(module.file->path).stem().string();
        return module.tokens.has("import", stem) || module.tokens.has("from", stem);
    }
};

}  // namespace

const Family& python_family() {
    static const PythonFamily family;
    return family;
}

}  // namespace judge::toolchain
