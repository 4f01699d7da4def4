#include "service/merge.hpp"

#include "cli/publishing.hpp"
#include "cli/terminal_events.hpp"
#include "report/class_files.hpp"

namespace judge::cli {
namespace {

ExitStatus merge_class(const Arguments& arguments) {
    const std::vector<std::string> shards = arguments.all("DIR");
    const service::MergeRequest request{{shards.begin(), shards.end()}, chosen_outputs(arguments)};
    TerminalEvents events;
    const service::GradedClass graded = service::merge(request, report::ClassFiles(), events, {});
    events.clear();
    return show_graded_class(arguments, graded);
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
