#include "cli/shell_words.hpp"

#include <cstdlib>

#include "base/printable.hpp"
#include "base/strings.hpp"

namespace judge::cli {
namespace {

std::string shell_word(const std::string& word) {
    constexpr std::string_view plain =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./+=:,@";
    if (!word.empty() && word.find_first_not_of(plain) == std::string::npos) return word;
    return "'" + replace_all(word, "'", "'\\''") + "'";
}

}  // namespace

std::string suggested_command(const Arguments& arguments, std::vector<std::string> words) {
    if (const auto kit = arguments.find("--kit")) words.insert(words.end(), {"--kit", *kit});
    // scripts/judge passes its own name, since there is no `judge` on the PATH then.
    const char* launcher = std::getenv("JUDGE_INVOKED_AS");
    std::string line = shell_word(launcher != nullptr ? launcher : "judge");
    for (const std::string& word : words) line += ' ' + shell_word(word);
    return printable(line);
}

}  // namespace judge::cli
