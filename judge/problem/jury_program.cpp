#include "problem/jury_program.hpp"

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/locations.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::problem {
namespace {

// Each request has its own deadline; these only bound the jury's whole life.
constexpr toolchain::CaseLimits jury_limits{std::chrono::hours(48), 4096 * mib, SIZE_MAX / 4};

bool is_prebuilt(const Problem& problem) {
    return problem.kit.bundled && problem.jury == "jury.cpp";
}

fs::path prebuilt_juries() {
    return helper_program_path("judge-jury");
}

bool is_in_cpp(const toolchain::BuildRequest& request) {
    return request.language->settings->family == &toolchain::cpp_family();
}

/// Adds the files of `language` at or below `folder`, under the name `prefix`.
void add_jury_files(const fs::path& folder, const fs::path& prefix, const toolchain::LanguageTable& languages,
                    toolchain::BuildRequest& request) {
    for (const fs::path& path : sorted_entries(folder)) {
        const fs::path name = prefix / path.filename();
        if (path.filename().string().starts_with('.')) continue;
        const bool is_header = (path.extension() == ".hpp" || path.extension() == ".h") && is_in_cpp(request);
        if (fs::is_directory(fs::symlink_status(path))) {
            add_jury_files(path, name, languages, request);
        } else if (is_header || languages.of_file(name.string()) == request.language) {
            request.source.files.push_back({name.string(), read_text_file(path, max_source_bytes)});
        }
    }
}

}  // namespace

toolchain::BuildRequest jury_build_request(const Problem& problem,
                                           const toolchain::LanguageTable& languages) {
    const fs::path main_file = problem.folder() / problem.jury;
    toolchain::BuildRequest request{.source = {.name = main_file.string()},
                                    .language = languages.of_file(problem.jury),
                                    .entry = problem.id + "/" + problem.jury,
                                    .author = toolchain::Author::problem};
    if (!fs::is_regular_file(main_file)) throw JudgeError("{}: no such file", main_file.string());
    if (request.language == nullptr) throw JudgeError("{}: its language is unknown", main_file.string());
    add_jury_files(problem.folder(), problem.id, languages, request);
    add_jury_files(problem.kit.problem_folder("common"), "common", languages, request);
    add_jury_files(shared_path("sdk"), "", languages, request);
    if (is_in_cpp(request)) {
        request.source.files.push_back({"base/random.hpp", read_shared_file("include/base/random.hpp")});
    }
    return request;
}

JuryProgram prepare_jury(const Problem& problem, toolchain::Toolchain& toolchain) {
    if (is_prebuilt(problem)) {
        const sandbox::Limits limits{jury_limits.time, jury_limits.time, jury_limits.memory,
                                     jury_limits.output};
        return {{.arguments = {prebuilt_juries().string(), problem.id},
                 .readable = {prebuilt_juries()},
                 .limits = limits},
                nullptr};
    }
    const toolchain::Build build = toolchain.build(jury_build_request(problem, toolchain.languages()));
    if (!build.program) throw JudgeError("it does not compile:\n{}", build.log);
    return {build.program->command(jury_limits), build.program};
}

std::string jury_key(const Problem& problem, toolchain::Toolchain& toolchain) {
    if (!is_prebuilt(problem)) return toolchain.build_key(jury_build_request(problem, toolchain.languages()));
    return file_stamp(prebuilt_juries());
}

}  // namespace judge::problem
