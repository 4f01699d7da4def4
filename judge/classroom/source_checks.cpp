#include "classroom/source_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "toolchain/languages/family.hpp"
#include "toolchain/sources/name_search.hpp"

namespace judge::classroom {

std::string find_forbidden_name(const judging::Submission& submission,
                                const std::vector<std::string>& names) {
    const toolchain::Syntax& syntax = submission.language->settings->family->syntax();
    for (const toolchain::SourceFile& file : submission.source.files) {
        for (const std::string& name : names) {
            if (const auto use = find_name(file.text, name, syntax))
                return fmt::format("{} uses `{}`", place_of(file, *use), name);
        }
    }
    return "";
}

bool is_untouched_starter(const judging::Submission& submission, const std::vector<ProgramFile>& starters) {
    const toolchain::Syntax& syntax = submission.language->settings->family->syntax();
    if (submission.source.files.size() != 1) return false;
    const toolchain::Tokens tokens(submission.source.files[0].text, syntax);
    return std::ranges::any_of(starters, [&](const ProgramFile& starter) {
        return starter.language == submission.language->id &&
               std::ranges::equal(tokens, toolchain::Tokens(starter.file.text, syntax), {},
                                  &toolchain::Token::text, &toolchain::Token::text);
    });
}

}  // namespace judge::classroom
