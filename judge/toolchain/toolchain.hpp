#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "sandbox/sandbox.hpp"
#include "toolchain/building/cache.hpp"
#include "toolchain/running/program.hpp"
#include "toolchain/sources/source.hpp"
#include "toolchain/table/language.hpp"
#include "value/type.hpp"

namespace judge::toolchain {

enum class BuildMode { normal, debug };

/// A problem's programs are its jury and validators.
enum class Author { submitter, problem };

struct BuildRequest {
    Source source;
    const Language* language = nullptr;
    Style style = Style::program;
    value::Signature signature = value::raw_signature();
    BuildMode mode = BuildMode::normal;
    std::string entry;  // the main file's path, where the caller knows it
    Author author = Author::submitter;
};

struct Build {
    std::shared_ptr<const Program> program;  // null when the source is at fault: a compile error
    std::string log;                         // errors or warnings, with the user's file names; safe to print
    bool may_vary = false;  // it failed by a limit, or for want of a file that may yet be installed
    /// One line each, with the place: a habit that was forgiven, or a risk that the compiler saw.
    std::vector<std::string> notes;
    bool skips_reading = false;  // in function style, code that reads the input had to be left out
};

struct LanguageStatus {
    bool works = false;
    std::string detail;  // the version, or what is wrong and what to install
};

/// Builds programs in the sandbox, through the cache. Safe to use from many threads. Tests of the layers
/// above override the building.
class Toolchain {
public:
    Toolchain(sandbox::Sandbox& sandbox, Caching caching);
    virtual ~Toolchain();

    sandbox::Sandbox& sandbox();
    Cache& cache();
    const LanguageTable& languages() const;

    /// A missing or broken compiler, or a full disk, is a JudgeError and never a compile error.
    virtual Build build(const BuildRequest& request);

    /// The key that the built program would have, without building it.
    virtual std::string build_key(const BuildRequest& request);

    /// Builds and runs a trivial program. Never throws for a missing or broken language.
    LanguageStatus status(const Language& language);

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The styles that the source could be in, function first, judged by its text. Never empty.
std::vector<Style> possible_styles(const Source& source, const Language& language,
                                   const value::Signature& signature);

}  // namespace judge::toolchain
