#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/strings.hpp"
#include "exchange/exporting/flat_sources.hpp"
#include "exchange/exporting/parts.hpp"
#include "problem/jury_program.hpp"

namespace judge::exchange {
namespace {

using ValidatorFiles = std::map<std::string, std::string>;

/// Returns the jury's language.
std::string add_jury(problem::Oracle& oracle, FlatSources& sources, ValidatorFiles& files) {
    const problem::Problem& exported = oracle.problem();
    const toolchain::BuildRequest request = jury_build_request(exported, oracle.toolchain().languages());
    const std::string& language = request.language->id;
    if (language != "cpp" && language != "python")
        throw InputError("a jury in {} cannot be exported; one in C++ or Python can", request.language->name);
    if (language == "cpp") sources.add(request.entry, "jury-main.cpp");
    for (const toolchain::SourceFile& file : request.source.files) {
        if (language == "python") {
            const bool is_own = file.path.starts_with(exported.id + '/');
            files[file.path == request.entry ? "jury-main.py"
                                             : file.path.substr(is_own ? exported.id.size() + 1 : 0)] =
                file.text;
        } else if (oracle.toolchain().languages().of_file(file.path) != nullptr) {
            sources.add(file.path,
                        "jury-" + fs::path(replace_all(file.path, "/", "_")).stem().string() + ".cpp");
        }
    }
    return language;
}

/// One program serves as both validators. It is made of the engine's own sources for reading and comparing.
ValidatorFiles engine_validator(problem::Oracle& oracle) {
    const problem::Problem& exported = oracle.problem();
    FlatSources sources;
    sources.search(exported.id, exported.folder());
    sources.search("common", exported.kit.problem_folder("common"));
    for (const char* folder : {"source/judge", "source/judge/sdk", "exchange/templates/validator"})
        sources.search("", shared_path(folder));
    for (const char* library : {"fmt", "nlohmann"})
        sources.search(library, shared_path(std::string("exchange/libraries/") + library));
    sources.add("validator.cpp", "validator.cpp");

    const Json declared = read_json_file(exported.declaration_file(), max_problem_file_bytes);
    Json declaration{{"format", 1},
                     {"signature", declared.at("signature")},
                     {"constraints", declared.value("constraints", Json::object())},
                     {"compare", declared.value("compare", Json::object())},
                     {"jury_validates", oracle.jury().offers("validate")},
                     {"jury_checks", oracle.jury().offers("check")}};
    ValidatorFiles files;
    if (oracle.jury().offers("validate") || oracle.jury().offers("check"))
        declaration["jury"] = add_jury(oracle, sources, files);
    files.insert(sources.files().begin(), sources.files().end());
    files["declaration.json"] = pretty_json(declaration);
    for (const std::string name : {"build", "run", "README"})
        files[name] = read_shared_file("exchange/templates/validator/" + name);
    return files;
}

/// The flags with which the format's default validator compares as the problem does, if there are any.
std::optional<problem::Flags> default_validator_flags(problem::Oracle& oracle) {
    using Unit = value::RawComparison::Unit;
    const problem::Problem& exported = oracle.problem();
    const value::RawComparison& comparison = exported.raw_comparison;
    if (!exported.signature.raw || oracle.jury().offers("check")) return std::nullopt;
    if (comparison.by == Unit::kattis) return exported.flags;
    if (comparison.by == Unit::bytes) return problem::Flags{"case_sensitive", "space_change_sensitive"};
    if (comparison.by == Unit::tokens && !comparison.tolerance) return problem::Flags{"case_sensitive"};
    return std::nullopt;
}

void add_own_validators(const problem::Problem& exported, const std::vector<std::string>& paths,
                        const std::string& folder, Exported& package) {
    for (const std::string& name : paths) {
        const fs::path path = exported.folder() / name;
        if (!fs::exists(path)) throw InputError("{}: there is no such validator", path.string());
        add_copy(path,
                 fs::is_directory(path) ? folder + '/' + package_file_name(path.filename().string()) : folder,
                 package);
    }
}

}  // namespace

void add_validators(problem::Oracle& oracle, PackageFacts& facts, Exported& package) {
    const problem::Problem& exported = oracle.problem();
    add_own_validators(exported, exported.input_validators, "input_validators", package);
    add_own_validators(exported, exported.output_validators, "output_validators", package);
    const auto default_flags =
        exported.output_validators.empty() ? default_validator_flags(oracle) : std::nullopt;
    facts.has_output_validator = !default_flags;
    facts.flags = default_flags.value_or(exported.flags);

    std::vector<std::string> folders;
    if (!exported.signature.raw || oracle.jury().offers("validate")) {
        folders.emplace_back("input_validators/judge/");
    } else if (exported.input_validators.empty()) {
        add_copy(shared_path("exchange/templates/any_input.py"), "input_validators", package);
    }
    if (facts.has_output_validator && exported.output_validators.empty())
        folders.emplace_back("output_validators/judge/");
    if (folders.empty()) return;
    const ValidatorFiles files = engine_validator(oracle);
    for (const std::string& folder : folders) {
        for (const auto& [name, text] : files)
            package.files.push_back({folder + name, text, text.starts_with("#!")});
    }
}

}  // namespace judge::exchange
