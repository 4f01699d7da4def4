#include "service/merge.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "classroom/results/merging.hpp"

namespace judge::service {

GradedClass merge(const MergeRequest& request, const ClassRenderer& renderer, Events& events,
                  const std::stop_token& stop) {
    for (const fs::path& shard : request.shards) {
        if (std::error_code error; fs::equivalent(shard, request.outputs.folder, error))
            throw InputError("{}: --out must be another folder than the shards'", shard.string());
    }
    const std::unique_ptr<classroom::ClassResults> results = classroom::merge_shards(request.shards);
    if (request.outputs.absent && !request.outputs.gradebook) throw InputError("--absent needs --gradebook");
    return Publisher(request.outputs, renderer, events).publish(*results, request.shards, stop);
}

}  // namespace judge::service
