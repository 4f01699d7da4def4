#include "workshop.hpp"

#include <doctest/doctest.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "base/temp_dir.hpp"
#include "value/constraints.hpp"
#include "value/json_form.hpp"

namespace judge::toolchain::tests {

Toolchain& workshop() {
    static const TempDir home;
    static sandbox::Sandbox sandbox;
    static Toolchain toolchain = [] {
        const ScopedVariable cache("XDG_CACHE_HOME", home.path());
        const ScopedVariable settings("XDG_CONFIG_HOME", home.path());
        return Toolchain(sandbox, Caching::on);
    }();
    return toolchain;
}

const Language& language(const std::string& id) {
    return workshop().languages().named(id);
}

ScopedVariable::ScopedVariable(std::string name, const std::string& value) : name_(std::move(name)) {
    if (const char* before = std::getenv(name_.c_str())) before_ = before;
    ::setenv(name_.c_str(), value.c_str(), 1);
}

ScopedVariable::~ScopedVariable() {
    if (before_) {
        ::setenv(name_.c_str(), before_->c_str(), 1);
    } else {
        ::unsetenv(name_.c_str());
    }
}

value::Signature signature_of(const std::string& text, const std::string& constraints) {
    value::Signature signature = value::parse_signature("solve_it", text);
    value::declare_constraints(signature, parse_json(constraints));
    return signature;
}

BuildRequest request_for(std::vector<SourceFile> files, Style style, const value::Signature& signature) {
    const Source source{files[0].path, std::move(files)};
    return {source, &workshop().languages().of_source(source), style, signature};
}

std::shared_ptr<const Program> must_build(const BuildRequest& request) {
    const Build build = workshop().build(request);
    REQUIRE_MESSAGE(build.program != nullptr, build.log);
    return build.program;
}

std::string compile_error(const BuildRequest& request) {
    const Build build = workshop().build(request);
    CHECK_MESSAGE(build.program == nullptr, request.source.files[0].text);
    return build.log;
}

Execution run_raw(std::vector<SourceFile> files, const CaseLimits& limits) {
    const Build build = workshop().build(request_for(std::move(files)));
    CHECK_MESSAGE(build.program != nullptr, build.log);
    return build.program ? build.program->run(value::Value(""), limits) : Execution{Ending::crashed};
}

std::string call(SourceFile file, const std::string& signature, const std::string& input) {
    const BuildRequest request = request_for({std::move(file)}, Style::function, signature_of(signature));
    const Build build = workshop().build(request);
    if (!build.program) return "compile error: " + build.log;
    const Execution execution =
        build.program->run(value::from_json(request.signature.input, parse_json(input), "input"), patient);
    return execution.answer ? value::json_text(request.signature.answer, *execution.answer)
                            : execution.message;
}

}  // namespace judge::toolchain::tests
