#include "cli/assignment.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/locations.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "cli/options.hpp"
#include "problem/case_file.hpp"
#include "report/progress.hpp"
#include "toolchain/table/style_rules.hpp"
#include "value/numbers.hpp"

namespace judge::cli {
namespace {

constexpr std::int64_t max_shards = 100'000;
constexpr std::int64_t max_fresh_cases = 10'000;

classroom::Shard chosen_shard(const Arguments& arguments) {
    if (!arguments.has("--shard")) return {};
    const std::vector<std::string_view> parts = split(arguments.text("--shard"), '/');
    const std::int64_t index = value::parse_int(parts.front()).value_or(0);
    const std::int64_t count = value::parse_int(parts.back()).value_or(0);
    if (parts.size() != 2 || index < 1 || index > count || count > max_shards) {
        throw InputError(
            "--shard: expected I/N with I from 1 to N, such as 2/8, and N at most {}, but found {}",
            with_commas(max_shards), quote(arguments.text("--shard")));
    }
    if (count > 1 && arguments.has("--gradebook"))
        throw InputError("a shard has only some of the students; give --gradebook to `judge merge`");
    if (count > 1 && arguments.has("--fresh") && !arguments.has("--seed"))
        throw InputError("--fresh needs --seed in a shard, so that all shards have the same cases");
    return {index, count};
}

std::vector<std::string> graded_ids(const Arguments& arguments) {
    const std::vector<std::string> ids = arguments.all("--problem");
    for (const std::string& id : ids) {
        if (std::count(ids.begin(), ids.end(), id) > 1) throw InputError("--problem {} is given twice", id);
    }
    return ids;
}

/// By problem. A file names its problem itself, or is given as ID=FILE; with one problem there is no need.
std::map<std::string, std::string> case_files(const Arguments& arguments,
                                              const std::vector<std::string>& ids) {
    const auto is_graded = [&](const std::string& id) {
        return std::find(ids.begin(), ids.end(), id) != ids.end();
    };
    std::map<std::string, std::string> files;
    for (std::string path : arguments.all("--cases")) {
        std::string id = path.substr(0, path.find('='));
        if (id != path && is_graded(id)) {
            path.erase(0, id.size() + 1);
        } else {
            id = ids.size() == 1 ? ids[0] : problem::problem_of_case_file(path);
        }
        if (id.empty())
            throw InputError("{0}: it does not say which problem it is for; write --cases {1}={0}", path,
                             ids[0]);
        if (!is_graded(id)) throw InputError("{}: it is for {}, which no --problem names", path, quote(id));
        if (!files.emplace(id, path).second)
            throw InputError("--cases: {} and {} are both for {}", files[id], path, id);
    }
    return files;
}

}  // namespace

Assignment::Assignment(const Arguments& arguments)
    : shard(chosen_shard(arguments)),
      fresh(arguments.integer("--fresh", 1, max_fresh_cases).value_or(0)),
      seed(arguments.integer("--seed", 0, problem::max_seed)),
      ids(graded_ids(arguments)),
      wanted{.languages = &languages, .style = chosen_style(arguments)} {
    if (seed && fresh == 0) throw InputError("--seed needs --fresh");
    const problem::Catalogue catalogue = open_catalogue(arguments);
    for (const std::string& id : ids) problems.push_back(catalogue.load(id));
    const std::map<std::string, std::string> files = case_files(arguments, ids);
    for (const problem::Problem& each : problems) {
        cases.push_back(files.contains(each.id) ? cases_from_file(each, files.at(each.id))
                                                : stored_cases(each));
        wanted.problems.push_back(&each);
        if (wanted.style) at_place(each.id, [&] { require_style(each.signature, *wanted.style); });
    }
    if (arguments.has("--lang")) wanted.language = &languages.named(arguments.text("--lang"));
    if (wanted.language != nullptr && wanted.style) require_style(*wanted.language, *wanted.style);
}

Intake::Intake(const fs::path& path, const Assignment& assignment) {
    report::Progress progress;
    progress.show("reading " + path.string());
    const classroom::Download download = read_download(path, assignment.languages, spool);
    classroom::Roster roster =
        at_place(path.string(), [&] { return make_roster(download.items, spool, assignment.ids); });
    std::erase_if(roster.students,
                  [&](const classroom::Student& each) { return !assignment.shard.holds(each.identity); });
    students = std::move(roster.students);
    const classroom::Wanted& wanted = assignment.wanted;
    outline = {.title = printable(fs::weakly_canonical(fs::absolute(path)).filename().string()),
               .site = std::string(site_name(roster.site)),
               .download_digest = download.digest,
               .version = std::string(version()),
               .rules = fmt::format("{} {}", wanted.language != nullptr ? wanted.language->id : "",
                                    wanted.style ? style_name(*wanted.style) : ""),
               .shard = assignment.shard,
               .ignored = std::move(roster.ignored)};
}

}  // namespace judge::cli
