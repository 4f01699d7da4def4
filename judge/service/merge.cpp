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
    std::unique_ptr<classroom::ClassResults> results = classroom::merge_shards(request.shards);
    return Publisher(request.outputs, renderer, events).publish(std::move(results), stop);
}

}  // namespace judge::service
