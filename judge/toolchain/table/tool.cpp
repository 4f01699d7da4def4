#include "toolchain/table/tool.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>

#include "base/error.hpp"
#include "base/fd.hpp"
#include "base/files.hpp"
#include "base/hash.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "toolchain/table/host_command.hpp"
#include "toolchain/table/language_settings.hpp"

namespace judge::toolchain {
namespace {

std::string variable_or(const char* name, const std::string& fallback) {
    const char* text = std::getenv(name);
    return text != nullptr && *text != '\0' ? text : fallback;
}

fs::path real_path(const fs::path& path) {
    std::error_code error;
    return fs::canonical(path, error);
}

bool is_runnable(const fs::path& path) {
    std::error_code error;
    return fs::is_regular_file(path, error) && ::access(path.c_str(), X_OK) == 0;
}

/// In a folder that the sandbox always shows.
bool is_in_system(const fs::path& path) {
    static const Words folders = {"/bin/",       "/lib/",         "/usr/bin/",       "/usr/lib/",
                                  "/usr/lib64/", "/usr/libexec/", "/usr/local/bin/", "/usr/local/lib/"};
    return std::any_of(folders.begin(), folders.end(),
                       [&](const std::string& folder) { return path.native().starts_with(folder); });
}

/// In order of preference. Compiler caches are skipped: they could keep nothing in the sandbox.
std::vector<fs::path> candidates_on_path(const Words& names) {
    static const Words compiler_caches = {"ccache", "sccache", "distcc", "icecc", "colorgcc"};
    const std::string folders = variable_or("PATH", "/usr/local/bin:/usr/bin:/bin");
    std::vector<fs::path> found;
    for (const std::string& name : names) {
        for (const std::string_view folder : split(folders, ':')) {
            const fs::path path = fs::path(folder) / name;
            if (!path.is_absolute() || !is_runnable(path)) continue;
            if (std::find(found.begin(), found.end(), path) != found.end()) continue;
            if (!has_word(compiler_caches, real_path(path).filename().string())) found.push_back(path);
        }
    }
    return found;
}

/// Follows links as far as the real folder, but no further: clang++ must not be called as clang.
fs::path follow_links(fs::path path) {
    const fs::path folder = real_path(path).parent_path();
    std::error_code error;
    while (!error && real_path(path.parent_path()) != folder) {
        path = real_path(path.parent_path()) / fs::read_symlink(path, error);
    }
    return folder / path.filename();
}

bool may_be_shim(const fs::path& path) {
    static const Words managers = {"rustup", "mise", "volta-shim", "snap", "proto-shim"};
    const fs::path real = real_path(path);
    if (!is_in_system(real) || has_word(managers, real.filename().string())) return true;
    const Fd file(::open(real.c_str(), O_RDONLY | O_CLOEXEC));
    char start[2] = {};
    return ::read(file.get(), start, sizeof start) == sizeof start && start[0] == '#' && start[1] == '!';
}

/// Covers what version managers choose by. They are asked in the root folder, so a version file beside a
/// submission has no say. The date is there for the settings of managers that are not known here.
std::string choice_key(const fs::path& shim, const LanguageSettings& settings) {
    static const Words managers = {"PYENV", "RUSTUP", "NVM",   "NODENV", "GOENV",     "JENV", "ASDF",
                                   "MISE",  "VOLTA",  "PROTO", "GOROOT", "JAVA_HOME", "PATH", "HOME"};
    Hasher hasher;
    hasher.add(build_stamp()).add(settings.row).add(shim.native()).add(std::time(nullptr) / 86400);
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const auto names_it = [&](const std::string& name) {
            return std::string_view(*entry).starts_with(name);
        };
        if (std::any_of(managers.begin(), managers.end(), names_it)) hasher.add(*entry);
    }
    const fs::path home = variable_or("HOME", "/");
    const fs::path manager = shim.parent_path().parent_path();
    for (const fs::path& setting :
         {shim, manager / "version", manager / "versions", manager / "tools/user/platform.json",
          fs::path(variable_or("RUSTUP_HOME", home / ".rustup")) / "settings.toml", home / ".tool-versions",
          config_folder().parent_path() / "mise/config.toml"}) {
        hasher.add(file_stamp(setting));
    }
    return hasher.hex();
}

/// Throws JudgeError with what the shim said, if it leads nowhere.
fs::path ask_shim(const fs::path& shim, const LanguageSettings& settings, Cache& cache) {
    const std::string key = choice_key(shim, settings);
    if (const auto known = cache.get("tools", key); known && is_runnable(*known)) return *known;

    const LocateQuery& query = *settings.locate;
    const std::string said = run_on_host(shim, query.arguments);
    for (const std::string_view line : split_lines(said)) {
        const std::size_t found = line.find(query.after);
        if (found == line.npos) continue;
        fs::path path = trim(line.substr(found + query.after.size()));
        if (!query.append.empty()) path /= query.append;
        if (!path.is_absolute() || !is_runnable(path)) continue;
        cache.put("tools", key, path.native());
        return path;
    }
    throw JudgeError("{} does not work: it said {}", shim.string(), quote(trim(said), 200));
}

/// Whether the user keeps other things there too.
bool is_shared_prefix(const fs::path& prefix) {
    const fs::path home = real_path(variable_or("HOME", "/"));
    return prefix.filename() == ".local" || (home / "").native().starts_with((prefix / "").native());
}

std::vector<fs::path> needed_paths(const Tool& tool, const LanguageSettings& settings) {
    std::vector<fs::path> paths;
    const auto add = [&](const fs::path& path) {
        if (std::find(paths.begin(), paths.end(), path) == paths.end()) paths.push_back(path);
    };
    for (const std::string& pattern : settings.readable) {
        for (const fs::path& path : matching_paths("/", pattern)) add(path);
    }
    if (is_in_system(tool.program)) return paths;
    add(tool.program);
    add(real_path(tool.program));
    const bool is_shared = is_shared_prefix(tool.prefix);
    for (const std::string& part : settings.parts) {
        const std::string pattern = is_shared ? part : part.substr(0, part.find('/'));
        for (const fs::path& path : matching_paths(tool.prefix, pattern)) add(path);
    }
    return paths;
}

/// The shared libraries in a folder.
std::vector<fs::path> libraries_in(const fs::path& folder) {
    std::vector<fs::path> libraries = matching_paths(folder, "*.so*");
    std::erase_if(libraries, [](const fs::path& path) {
        std::error_code error;
        const bool is_library =
            path.extension() == ".so" || path.filename().native().find(".so.") != std::string::npos;
        return !is_library || !fs::is_regular_file(path, error);
    });
    return libraries;
}

/// A toolchain that the distribution did not install may find its libraries only through LD_LIBRARY_PATH, as
/// on clusters. Users put any folder there, so only one that is named like "lib" is shown whole.
void add_library_path(Tool& tool) {
    if (is_in_system(tool.program) && !tool.program.native().starts_with("/usr/local/")) return;
    const std::string listed = variable_or("LD_LIBRARY_PATH", "");
    Words folders;
    for (const std::string_view entry : split(listed, ':')) {
        const fs::path folder = entry.starts_with('/') ? real_path(entry) : fs::path();
        if (folder.empty() || has_word(folders, folder.native())) continue;
        const std::vector<fs::path> libraries = libraries_in(folder);
        if (libraries.empty()) continue;
        folders.push_back(folder);
        const bool is_whole = has_word({"lib", "lib32", "lib64"}, folder.filename().native());
        if (is_whole) tool.readable.push_back(folder);
        for (const fs::path& library : libraries) {
            if (!is_whole || real_path(library).parent_path() != folder) tool.readable.push_back(library);
        }
    }
    if (!folders.empty()) tool.environment.push_back("LD_LIBRARY_PATH=" + join(folders, ":"));
}

Tool describe_tool(const fs::path& path, const LanguageSettings& settings) {
    Tool tool;
    tool.program = follow_links(path);
    const fs::path folder = tool.program.parent_path();
    tool.prefix = folder.filename() == "bin" ? folder.parent_path() : folder;
    tool.readable = needed_paths(tool, settings);
    add_library_path(tool);
    tool.identity = tool.program.string() + " " + file_stamp(tool.program) + join(tool.environment, " ");
    return tool;
}

}  // namespace

bool is_on_path(const Language& language) {
    return !candidates_on_path(language.settings->tool).empty();
}

Tool find_tool(const Language& language, Cache& cache) {
    const LanguageSettings& settings = *language.settings;
    std::string fault;
    for (const fs::path& path : candidates_on_path(settings.tool)) {
        try {
            const bool must_ask = settings.locate && may_be_shim(path);
            return describe_tool(must_ask ? ask_shim(path, settings, cache) : path, settings);
        } catch (const JudgeError& error) {
            if (fault.empty()) fault = error.what();
        }
    }
    if (fault.empty()) fault = fmt::format("{} is not on PATH", settings.tool[0]);
    throw JudgeError("cannot judge {}: {}; install {}", language.name, fault, settings.install);
}

}  // namespace judge::toolchain
