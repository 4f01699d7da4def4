#include "toolchain/sources/source_layout.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "toolchain/running/wire.hpp"
#include "toolchain/starters/dialect.hpp"
#include "value/text_layout.hpp"

namespace judge::toolchain {
namespace {

Words function_spellings(const BuildRequest& request) {
    const std::string& snake = request.signature.function;
    return {function_name(request.signature, *request.language), snake, camel_case(snake)};
}

std::string defined_spelling(const Family& family, const Tokens& tokens, const Words& spellings) {
    for (const std::string& name : spellings) {
        if (family.find_function(tokens, name)) return name;
    }
    return "";
}

std::vector<ScannedFile> scan_files(const Source& source, const Language& language,
                                    const std::string& entry) {
    std::vector<ScannedFile> files;
    for (const SourceFile& file : source.files) {
        const std::string extension = source_extension(file.path);
        const bool is_unit = language.has_extension_of(file.path) || file.path == entry;
        if (is_unit || has_word(language.settings->companions, extension) || source.files.size() == 1) {
            Tokens tokens(file.text, language.settings->family->syntax());
            ImportedNames imports = imported_names(tokens);
            files.push_back({&file, std::move(tokens), std::move(imports), is_unit});
        }
    }
    return files;
}

}  // namespace

SourceLayout::SourceLayout(const BuildRequest& request)
    : request_(request),
      family_(*request.language->settings->family),
      files_(scan_files(request.source, *request.language, request.entry)) {
    if (files_.empty()) {
        throw InputError("{}: it has no {} file", printable(request.source.name), request.language->name);
    }
    choose_entry();
    if (request.style != Style::function) return;
    const Words spellings = function_spellings(request);
    function_ = defined_spelling(family_, entry_->tokens, spellings);
    for (const std::string& name : spellings) {
        if (function_.empty() && entry_->tokens.has(name)) function_ = name;
    }
}

int SourceLayout::fitness_as_entry(const ScannedFile& scanned) const {
    static const Words usual_names = {"main", "__main__", "solution", "index"};
    const bool fits = request_.style == Style::function
                          ? !defined_spelling(family_, scanned.tokens, function_spellings(request_)).empty()
                          : family_.looks_like_program(scanned.tokens);
    const std::string stem = to_lower(file_stem(scanned.file->path));
    const bool is_test = stem.starts_with("test") || stem.ends_with("test") || stem.ends_with("tests");
    const bool is_used = std::any_of(files_.begin(), files_.end(),
                                     [&](const ScannedFile& other) { return refers_to(other, scanned); });
    const bool is_usual = has_word(usual_names, stem) || stem == request_.signature.function;
    const bool is_at_top = scanned.file->path.find('/') == std::string::npos;
    int fitness = 0;
    for (const bool merit : {scanned.file->path == request_.entry, fits, !is_test, scanned.is_unit, is_usual,
                             !is_used, is_at_top}) {
        fitness = 2 * fitness + (merit ? 1 : 0);
    }
    return fitness;
}

void SourceLayout::choose_entry() {
    entry_ = &files_[0];
    if (files_.size() == 1) return;
    int best = -1;
    for (const ScannedFile& scanned : files_) {
        const int fitness = fitness_as_entry(scanned);
        if (fitness > best) {
            best = fitness;
            entry_ = &scanned;
            rivals_.clear();
        } else if (fitness == best && scanned.file->text != entry_->file->text) {
            rivals_.push_back(scanned.file->path);
        }
    }
}

bool SourceLayout::refers_to(const ScannedFile& user, const ScannedFile& used) const {
    return &user != &used && names_file(user.imports, used.file->path);
}

std::vector<const ScannedFile*> SourceLayout::imported_files() const {
    std::vector<const ScannedFile*> found = {entry_};
    for (std::size_t next = 0; next < found.size(); ++next) {
        for (const ScannedFile& module : files_) {
            const bool is_new = std::find(found.begin(), found.end(), &module) == found.end();
            if (is_new && refers_to(*found[next], module)) found.push_back(&module);
        }
    }
    found.erase(found.begin());
    return found;
}

Plan SourceLayout::plain_plan() const {
    Plan plan;
    plan.files = request_.source.files;
    plan.paths["entry"] = plan.paths["sources"] = {stored_path(entry_->file->path)};
    plan.variables["arguments"] = {};
    const bool is_function = request_.style == Style::function;
    if (is_function && function_.empty()) {
        plan.complaint = function_complaint(fmt::format(
            "there is no function named {}", function_name(request_.signature, *request_.language)));
        if (value::has_text_layout(request_.signature)) {
            plan.complaint += "or write a whole program that reads the input and prints the answer.\n";
        }
    } else if (!rivals_.empty() && (is_function || family_.looks_like_program(entry_->tokens))) {
        plan.complaint =
            fmt::format("error: {} and {} could each be the one to judge; keep one, or name it main{}\n",
                        entry_->file->path, join(rivals_, ", "), request_.language->extensions[0]);
    }
    return plan;
}

void SourceLayout::give_own_extension(Plan& plan) const {
    const std::string& path = entry_->file->path;
    const Words& extensions = request_.language->extensions;
    if (has_word(extensions, fs::path(path).extension().string())) return;
    const std::string extension = source_extension(path);
    rename_file(plan, path, path + (has_word(extensions, extension) ? extension : extensions[0]));
}

Words SourceLayout::harness_arguments() const {
    const value::Signature& signature = request_.signature;
    return {function_, wire_schema(signature.input), wire_schema(signature.answer),
            function_declaration(signature, *request_.language)};
}

std::string SourceLayout::function_complaint(std::string_view fault) const {
    return fmt::format("{}: error: {}. Define it as\n\n    {}\n\n", entry_->file->path, fault,
                       function_declaration(request_.signature, *request_.language));
}

std::string SourceLayout::main_complaint() const {
    const std::string fault = fmt::format("{}: error: the program has no main function", entry_->file->path);
    if (!family_.has_function_style() || request_.signature.raw) return fault + "\n";
    return fmt::format("{}. Write one, or in function style define\n\n    {}\n", fault,
                       function_declaration(request_.signature, *request_.language));
}

std::vector<Style> possible_styles(const Source& source, const Language& language,
                                   const value::Signature& signature) {
    if (!language.has_function_style || signature.raw) return {Style::program};
    if (!value::has_text_layout(signature)) return {Style::function};
    const Family& family = *language.settings->family;
    const Words spellings = function_spellings({{}, &language, Style::function, signature});
    bool has_function = false;
    bool has_program = false;
    for (const ScannedFile& scanned : scan_files(source, language, "")) {
        has_function = has_function || !defined_spelling(family, scanned.tokens, spellings).empty();
        has_program = has_program || family.looks_like_program(scanned.tokens);
    }
    if (has_function && has_program) return {Style::function, Style::program};
    return {has_program ? Style::program : Style::function};
}

}  // namespace judge::toolchain
