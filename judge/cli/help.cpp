#include "cli/help.hpp"

#include <unistd.h>

#include <array>
#include <utility>

#include "report/terminal.hpp"

namespace judge::cli {

namespace {

std::string section_title(Section section) {
    constexpr std::array titles{"Practising", "Teaching", "Writing problems", "This machine"};
    return titles.at(static_cast<std::size_t>(section));
}

}  // namespace

std::string usage_line(const Command& command) {
    std::string line = "judge " + command.name;
    for (const Parameter& parameter : command.parameters) {
        if (!parameter.is_positional() && !parameter.is_required()) continue;
        std::string word = parameter.short_name.empty() ? parameter.name : parameter.short_name;
        word += (parameter.value.empty() ? "" : " " + parameter.value) + (parameter.repeats() ? "..." : "");
        line += parameter.is_required() ? " " + word : " [" + word + "]";
    }
    return line + " [options]";
}

std::string parameter_synopsis(const Parameter& parameter) {
    return (parameter.short_name.empty() ? "" : parameter.short_name + ", ") + parameter.name +
           (parameter.value.empty() ? "" : " " + parameter.value);
}

std::string command_help(const Command& command) {
    constexpr std::size_t help_column = 24;
    const auto terminal = report::Terminal::of(STDOUT_FILENO);
    std::string text =
        "usage: " + usage_line(command) + "\n\n" + terminal.wrap("", command.summary + ".") + '\n';
    for (const Parameter& parameter : command.parameters) {
        std::string label = "  " + parameter_synopsis(parameter);
        if (label.size() + 2 > help_column) text += std::exchange(label, "") + '\n';
        text += terminal.wrap(report::padded(label, help_column), parameter.help);
    }
    return text;
}

std::string general_help(const std::vector<Command>& commands) {
    const auto terminal = report::Terminal::of(STDOUT_FILENO);
    std::string text =
        "judge: practise, grade and write programming exercises\n\nusage: judge COMMAND [ARGUMENTS]\n";
    for (const Command& command : commands) {
        if (&command == commands.data() || command.section != (&command - 1)->section) {
            text += '\n' + terminal.paint(report::Ink::bold, section_title(command.section)) + '\n';
        }
        text += terminal.wrap(report::padded("  " + command.name, 14), command.summary);
    }
    return text + "\n`judge COMMAND --help` tells more, and `judge --version` the version.\n";
}

}  // namespace judge::cli
