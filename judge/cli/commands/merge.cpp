#include "base/error.hpp"
#include "base/files.hpp"
#include "classroom/results/merging.hpp"
#include "cli/publishing.hpp"

namespace judge::cli {
namespace {

ExitStatus merge_class(const Arguments& arguments) {
    std::vector<fs::path> folders;
    for (const std::string& folder : arguments.all("DIR")) {
        if (std::error_code error; fs::equivalent(folder, arguments.text("--out"), error))
            throw InputError("{}: --out must be another folder than the shards'", folder);
        folders.emplace_back(folder);
    }
    const std::unique_ptr<classroom::ClassResults> results = classroom::merge_shards(folders);
    return Publisher(arguments).publish(*results, std::nullopt);
}

}  // namespace

Command merge_command() {
    return {"merge",
            "Join the shards of a class into one set of grades",
            Section::teaching,
            2,
            with_publishing_options(
                {{"DIR", "", "the --out folder of each `judge grade --shard`", Occurs::at_least_once}},
                Occurs::required),
            merge_class};
}

}  // namespace judge::cli
