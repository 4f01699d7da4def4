#include "cli/parsing.hpp"

#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "cli/help.hpp"

namespace judge::cli {
namespace {

/// Null for a positional parameter that repeats. That takes the words left over, since CLI11 would split a
/// word such as [1,2] at its commas.
CLI::Option* add_parameter(CLI::App& app, const Parameter& parameter) {
    if (parameter.is_positional() && parameter.repeats()) return nullptr;
    const std::string names =
        parameter.short_name.empty() ? parameter.name : parameter.short_name + "," + parameter.name;
    if (!parameter.is_positional() && parameter.value.empty())
        return app.add_flag(names)->disable_flag_override();
    CLI::Option* option = app.add_option(names);
    if (parameter.repeats()) option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    return option;
}

[[noreturn]] void refuse_usage(const Command& command, const std::string& cause) {
    throw InputError("{}\nusage: {}", cause, usage_line(command));
}

/// The words that no parameter took, if `command` has a use for them.
std::vector<std::string> leftover_values(const Command& command, const std::vector<std::string>& leftovers) {
    std::vector<std::string> option_names;
    bool takes_more = false;
    for (const Parameter& parameter : command.parameters) {
        if (!parameter.is_positional()) option_names.push_back(parameter.name);
        takes_more = takes_more || (parameter.is_positional() && parameter.repeats());
    }
    std::vector<std::string> values;
    bool after_mark = false;
    for (const std::string& word : leftovers) {
        if (word == "--" && !std::exchange(after_mark, true)) continue;
        if (!after_mark && word.size() > 1 && word[0] == '-' && !is_digit(word[1])) {
            refuse_usage(command, fmt::format("unknown option '{}'{}", word,
                                              did_you_mean(word.substr(0, word.find('=')), option_names)));
        }
        if (!takes_more) refuse_usage(command, fmt::format("unexpected argument '{}'", word));
        values.push_back(word);
    }
    return values;
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command, std::vector<std::string> words) {
    CLI::App app;
    app.allow_extras();
    std::vector<CLI::Option*> options;
    for (const Parameter& parameter : command.parameters) options.push_back(add_parameter(app, parameter));
    for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
        // A file such as -x.c is not a bundle of options.
        const bool is_file = word->starts_with('-') && word->find('.') != std::string::npos &&
                             ::access(word->c_str(), F_OK) == 0;
        if (is_file) word->insert(0, "./");
    }
    try {
        std::reverse(words.begin(), words.end());
        app.parse(words);
    } catch (const CLI::CallForHelp&) {
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        refuse_usage(command, error.what());
    }
    const std::vector<std::string> leftovers = leftover_values(command, app.remaining());

    std::map<std::string, std::vector<std::string>> given;
    for (std::size_t i = 0; i < options.size(); ++i) {
        const Parameter& parameter = command.parameters[i];
        const std::vector<std::string>& values = options[i] != nullptr ? options[i]->results() : leftovers;
        const std::size_t count = values.size();
        if (count == 0 && parameter.is_required()) refuse_usage(command, parameter.name + " is missing");
        if (count > 1 && !parameter.repeats() && !parameter.value.empty())
            refuse_usage(command, parameter.name + " is given twice");
        if (count > 0) given[parameter.name] = values;
    }
    return Arguments(std::move(given));
}

}  // namespace judge::cli
