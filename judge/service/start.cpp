#include "service/start.hpp"

#include <fmt/core.h>

#include "base/printable.hpp"
#include "toolchain/starters/starter.hpp"

namespace judge::service {

Starter start(const problem::Problem& problem, const StartRequest& request) {
    const toolchain::LanguageTable languages;
    const toolchain::Language* of_file = languages.of_file(request.file_name.value_or(""));
    const toolchain::Language& language = request.language     ? languages.named(*request.language)
                                          : of_file != nullptr ? *of_file
                                                               : languages.named("cpp");
    const bool has_function = language.has_function_style && !problem.signature.raw;
    const toolchain::Style style =
        request.style.value_or(has_function ? toolchain::Style::function : toolchain::Style::program);
    const std::string heading = fmt::format("{}{}{}\nThe statement: judge show {}", problem.title,
                                            problem.summary.empty() ? "" : "\n", problem.summary, problem.id);
    return {{request.file_name.value_or(problem.id + language.extensions.front()),
             make_starter(problem.signature, language, style, printable(heading)).text},
            language.id,
            style};
}

}  // namespace judge::service
