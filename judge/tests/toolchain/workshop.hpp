#pragma once

#include <optional>
#include <string>
#include <vector>

#include "toolchain/toolchain.hpp"

namespace judge::toolchain::tests {

/// The tests' one toolchain, with the real sandbox, and a cache and settings of its own.
Toolchain& workshop();

const Language& language(const std::string& id);

/// Sets an environment variable for as long as it lives.
class ScopedVariable {
public:
    ScopedVariable(std::string name, const std::string& value);
    ScopedVariable(const ScopedVariable&) = delete;
    ScopedVariable& operator=(const ScopedVariable&) = delete;
    ~ScopedVariable();

private:
    std::string name_;
    std::optional<std::string> before_;
};

/// The function is called `solve_it`. `constraints` is JSON.
value::Signature signature_of(const std::string& text, const std::string& constraints = "{}");

/// In the language that the files' names tell.
BuildRequest request_for(std::vector<SourceFile> files, Style style = Style::program,
                         const value::Signature& signature = value::raw_signature());

/// Fails the test if it does not compile.
std::shared_ptr<const Program> must_build(const BuildRequest& request);

/// Fails the test if it compiles. Returns the log.
std::string compile_error(const BuildRequest& request);

/// Roomy, so that a busy machine changes nothing.
inline const CaseLimits patient{std::chrono::seconds(20)};

/// Builds a program, and runs it on no input.
Execution run_raw(std::vector<SourceFile> files, const CaseLimits& limits = patient);

/// Builds a function, and calls it on JSON. Returns the answer's JSON, or else the message.
std::string call(SourceFile file, const std::string& signature, const std::string& input);

}  // namespace judge::toolchain::tests

#define CHECK_HAS(text, part)                                                          \
    do {                                                                               \
        const std::string checked_text = (text);                                       \
        CHECK_MESSAGE(checked_text.find(part) != std::string::npos, std::string(part), \
                      " not in: ", checked_text);                                      \
    } while (false)

#define CHECK_LACKS(text, part)                                                        \
    do {                                                                               \
        const std::string checked_text = (text);                                       \
        CHECK_MESSAGE(checked_text.find(part) == std::string::npos, std::string(part), \
                      " in: ", checked_text);                                          \
    } while (false)
