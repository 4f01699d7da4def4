#include "toolchain/languages/family.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/locations.hpp"
#include "toolchain/sources/source_layout.hpp"

namespace judge::toolchain {
namespace {

const std::vector<const Family*>& all_families() {
    static const Family plain;
    static const std::vector<const Family*> families = {&plain,           &c_family(),         &cpp_family(),
                                                        &python_family(), &java_family(),      &rust_family(),
                                                        &go_family(),     &javascript_family()};
    return families;
}

/// Whether the words after a parameter list end without a body, as in `const = 0;` or `throws Exception;`.
bool is_declaration(const Tokens& tokens, std::size_t at) {
    while (tokens[at].is_word()) ++at;
    return tokens[at].text == ";" || tokens[at].text == "=";
}

}  // namespace

const Syntax& Family::syntax() const {
    return c_family().syntax();
}

std::vector<SourceFile> Family::support_files() const {
    return read_support_files(name());
}

std::optional<std::size_t> Family::find_function(const Tokens& tokens, std::string_view name) const {
    static const Words before_body = {"{",   "-",        "noexcept", "const", "throws",
                                      "try", "requires", "override", "final"};
    std::optional<std::size_t> outermost;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].text != name || tokens[at - 1].text == ".") continue;
        bool defines = tokens[at + 1].text == "=" && tokens[at].depth == 0;
        if (tokens[at + 1].text == "(") {
            const std::size_t after = tokens.after_group(at + 1);
            defines = has_word(before_body, tokens[after].text) &&
                      (tokens[after].text != "-" || tokens[after + 1].text == ">") &&
                      !is_declaration(tokens, after);
        }
        if (defines && (!outermost || tokens[at].depth < tokens[*outermost].depth)) outermost = at;
    }
    return outermost;
}

void Family::use_environment(const fs::path& /*folder*/, LanguageSettings& /*settings*/) const {
    throw InputError("only Python has virtual environments");
}

Plan Family::plan(const BuildRequest& request) const {
    const SourceLayout layout(request);
    Plan plan = layout.plain_plan();
    layout.give_own_extension(plan);
    return plan;
}

const Words& family_names() {
    static const Words names = [] {
        Words found;
        for (const Family* family : all_families()) found.emplace_back(family->name());
        return found;
    }();
    return names;
}

const Family& family_named(std::string_view name) {
    const auto& families = all_families();
    return **std::find_if(families.begin(), families.end(),
                          [&](const Family* family) { return family->name() == name; });
}

std::string stored_path(std::string_view path) {
    return std::string(sources_folder) + "/" + std::string(path);
}

std::vector<SourceFile> read_support_files(std::string_view family) {
    const fs::path folder = fs::path("languages") / family / "support";
    std::vector<SourceFile> files;
    for (const fs::path& path : sorted_entries(shared_path(folder.native()))) {
        if (std::error_code error; !fs::is_regular_file(path, error)) continue;
        files.push_back({path.filename().string(), read_shared_file((folder / path.filename()).native())});
    }
    return files;
}

std::optional<std::string_view> last_line_from(std::string_view log, std::string_view mark) {
    const std::size_t start = log.rfind(mark);
    if (start == log.npos) return {};
    return log.substr(start, log.find('\n', start + 1) - start);
}

void rename_file(Plan& plan, const std::string& from, const std::string& to) {
    if (from == to) return;
    for (SourceFile& file : plan.files) {
        if (file.path == from) file.path = to;
    }
    for (auto& [name, paths] : plan.paths) {
        std::replace(paths.begin(), paths.end(), stored_path(from), stored_path(to));
    }
    plan.renames.push_back({stored_path(to), stored_path(from)});
}

}  // namespace judge::toolchain
