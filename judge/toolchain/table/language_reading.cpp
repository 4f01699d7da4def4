// LanguageTable's constructor: the shipped table, with the user's rows laid over it.

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "toolchain/languages/family.hpp"
#include "toolchain/table/language.hpp"
#include "toolchain/table/language_settings.hpp"

namespace judge::toolchain {
namespace {

constexpr int language_table_format = 1;

/// The name in the first `{name}` of `word` that `known` lacks.
std::optional<std::string> unknown_placeholder(std::string_view word, const Words& known) {
    for (std::size_t open = word.find('{'); open != word.npos; open = word.find('{', open + 1)) {
        const std::size_t end = word.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", open + 1);
        if (end == word.npos || word[end] != '}' || end == open + 1) continue;
        const std::string name(word.substr(open + 1, end - open - 1));
        if (!has_word(known, name)) return name;
    }
    return {};
}

Words read_command(const JsonObject& row, const std::string& key, const Family& family) {
    Words known = {"tool",          "bin",       "prefix",     "flags",    "root",
                   "out",           "entry",     "program",    "sources",  "support",
                   "support_files", "arguments", "memory_mib", "heap_mib", "stack_kib"};
    for (const std::string& name : family.placeholders()) known.push_back(name);
    Words words = row.texts(key);
    for (const std::string& word : words) {
        if (const auto name = unknown_placeholder(word, known)) {
            throw InputError("\"{}\": unknown placeholder {{{}}}{}", key, *name, did_you_mean(*name, known));
        }
        if (key.ends_with("environment") && word.find('=') == std::string::npos) {
            throw InputError("\"{}\": {} is not of the form NAME=value", key, quote(word));
        }
    }
    return words;
}

Words read_extensions(const JsonObject& row, const std::string& key) {
    Words extensions = row.texts(key);
    for (std::string& extension : extensions) {
        if (extension.size() < 2 || extension.rfind('.') != 0) {
            throw InputError("\"{}\": {} is not an extension such as \".rb\"", key, quote(extension));
        }
        extension = to_lower(extension);
    }
    return extensions;
}

void read_tool_keys(const JsonObject& row, LanguageSettings& settings) {
    settings.tool = row.texts("tool");
    if (settings.tool.empty()) throw InputError("\"tool\" must name the compiler or interpreter");
    settings.install = row.text("install", settings.tool[0]);
    settings.version = row.find("version") != nullptr ? row.texts("version") : Words{"--version"};
    settings.parts =
        row.find("parts") != nullptr ? row.texts("parts") : Words{"lib/" + settings.tool[0] + "*"};
    settings.readable = row.texts("readable");
    if (const Json* json = row.find("locate")) {
        settings.locate = at_place("\"locate\"", [&] {
            const JsonObject query(*json, {"arguments", "after", "append"});
            return LocateQuery{query.texts("arguments"), query.text("after", ""), query.text("append", "")};
        });
    }
}

void read_command_keys(const JsonObject& row, LanguageSettings& settings) {
    const Family& family = *settings.family;
    settings.flags = row.texts("flags");
    settings.debug_flags = row.texts("debug_flags");
    settings.prepare = read_command(row, "prepare", family);
    settings.compile = read_command(row, "compile", family);
    settings.check = read_command(row, "check", family);
    settings.run = read_command(row, "run", family);
    if (settings.run.empty()) throw InputError("\"run\" must give the command that runs a program");
    settings.compile_environment = read_command(row, "compile_environment", family);
    settings.environment = read_command(row, "environment", family);
    settings.debug_environment = read_command(row, "debug_environment", family);
    settings.compile_seconds = static_cast<int>(row.integer("compile_seconds", 1, 3600, 20));
    const Words kept = row.texts("keep");
    for (const std::string& part : kept) {
        if (part != "sources" && part != "support") {
            throw InputError("\"keep\": {} is neither \"sources\" nor \"support\"", quote(part));
        }
    }
    settings.keeps_support = has_word(kept, "support");
    settings.keeps_sources = has_word(kept, "sources") || uses_placeholder(settings.run, "entry") ||
                             uses_placeholder(settings.run, "sources");
}

Language read_language(const Json& json) {
    const JsonObject row(
        json,
        split_words("id name family extensions companions time_factor extra_memory_mib tool install locate "
                    "version parts readable flags debug_flags prepare compile check compile_environment "
                    "compile_seconds trivial run environment debug_environment keep out_of_memory "
                    "stack_overflow own_stack signs forgive virtual_environment"));
    auto settings = std::make_shared<LanguageSettings>();
    settings->family = &family_named(family_names()[row.choice("family", family_names())]);
    settings->row = compact_json(json);
    settings->companions = read_extensions(row, "companions");
    settings->signs = row.texts("signs");
    settings->has_own_stack = row.flag("own_stack", false);
    settings->forgives = row.flag("forgive", true);
    read_tool_keys(row, *settings);
    read_command_keys(row, *settings);
    if (row.find("virtual_environment") != nullptr) {
        const fs::path folder = row.text("virtual_environment");
        at_place("\"virtual_environment\"", [&] { settings->family->use_environment(folder, *settings); });
    }
    settings->trivial = row.text("trivial", "");
    settings->extra_memory = static_cast<std::size_t>(row.integer("extra_memory_mib", 0, 65536, 0)) * mib;
    settings->out_of_memory = row.texts("out_of_memory");
    settings->stack_overflow = row.texts("stack_overflow");

    Language language;
    language.id = row.text("id");
    language.name = row.text("name", language.id);
    language.extensions = read_extensions(row, "extensions");
    if (language.extensions.empty()) throw InputError("\"extensions\" must list at least one extension");
    language.time_factor = row.number("time_factor", 0.1, 100, 1);
    language.has_function_style = settings->family->has_function_style();
    language.settings = std::move(settings);
    return language;
}

std::string row_id(const Json& row) {
    const bool has_id = row.is_object() && row.contains("id") && row["id"].is_string();
    const std::string id = has_id ? row["id"].get<std::string>() : "";
    if (id.empty() || id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789+-_.") != id.npos) {
        throw InputError("each language is an object with an \"id\" in lower case, such as \"ruby\"");
    }
    return id;
}

/// Lays one file's rows over `rows`, key by key. A new row starts as a copy of the one that it is "like".
void lay_rows_over(const Json& table, std::vector<Json>& rows, std::vector<Language>& languages) {
    check_format(table, language_table_format, "language table");
    const JsonObject file(table, {"format", "languages"});
    const auto index_of = [&](const std::string& id) {
        const auto has_id = [&](const Language& language) { return language.id == id; };
        return static_cast<std::size_t>(std::find_if(languages.begin(), languages.end(), has_id) -
                                        languages.begin());
    };
    for (const Json& given : file.list("languages")) {
        const std::string id = row_id(given);
        const std::size_t index = index_of(id);
        at_place(fmt::format("language '{}'", id), [&] {
            Json row = index < rows.size() ? rows[index] : Json::object();
            if (given.contains("like")) {
                const Json& like = given["like"];
                const std::size_t model = like.is_string() ? index_of(like.get<std::string>()) : rows.size();
                if (model == rows.size()) throw InputError("\"like\" must be the id of an earlier language");
                row = rows[model];
                row.erase("name");
            }
            row.update(given);
            row.erase("like");
            Language language = read_language(row);
            rows.resize(std::max(rows.size(), index + 1));
            languages.resize(rows.size());
            rows[index] = std::move(row);
            languages[index] = std::move(language);
        });
    }
}

}  // namespace

LanguageTable::LanguageTable() {
    std::vector<Json> rows;
    try {
        lay_rows_over(parse_json(read_shared_file("languages.json")), rows, languages_);
    } catch (const InputError& error) {
        throw JudgeError("{}: {}", shared_path("languages.json").string(), error.what());
    }
    const fs::path own = config_folder() / "languages.json";
    if (std::error_code error; fs::exists(own, error)) {
        const Json table = read_json_file(own, max_problem_file_bytes);
        at_place(own.string(), [&] { lay_rows_over(table, rows, languages_); });
    }
}

}  // namespace judge::toolchain
