#include "common/checks.hpp"
#include "common/shapes.hpp"

namespace huffman::build_tree {

/// The nodes that an answer has made so far.
struct Forest {
    Numbers weights;
    std::vector<std::optional<size_t>> used_by;  ///< The merge that took each node.

    explicit Forest(const Numbers& leaves) : weights(leaves), used_by(leaves.size()) {}

    Finding check_available(size_t merge, Number left, Number right) const {
        for (const Number node : {left, right}) {
            if (node < 0 || node >= static_cast<Number>(weights.size())) {
                return Fault{say({"merge ", merge, " uses node ", node, ", but only nodes 0 to ",
                                  weights.size() - 1, " exist by then"}),
                             "no-such-node"};
            }
            if (const auto earlier = used_by[static_cast<size_t>(node)]) {
                return Fault{
                    say({"merge ", merge, " uses node ", node, ", which merge ", *earlier, " already used"}),
                    "node-reused"};
            }
        }
        if (left != right) return std::nullopt;
        return Fault{say({"merge ", merge, " joins node ", left, " with itself"}), "node-reused"};
    }

    void join(size_t merge, size_t left, size_t right) {
        used_by[left] = used_by[right] = merge;
        weights.push_back(weights[left] + weights[right]);
        used_by.emplace_back();
    }

    std::string describe(size_t left, size_t right) const {
        return say(
            {"nodes ", left, " and ", right, " (weights ", weights[left], " and ", weights[right], ")"});
    }

    std::string describe_lightest() const {
        Indexes roots = ascending(weights);
        std::erase_if(roots, [&](size_t node) { return used_by[node].has_value(); });
        return describe(roots[0], roots[1]);
    }
};

Finding check(const Json& input, const Json&, const Json& got) {
    const Numbers leaves = numbers_at(input, "weights");
    if (Finding fault = check_count(got.size(), leaves.size() - 1, "merge", leaves.size())) return fault;

    // Ties change which nodes are merged, but never what they weigh.
    const Merges model = merge_all(leaves);
    Forest forest(leaves);
    for (size_t merge = 0; merge < model.count(); ++merge) {
        const auto first = got[merge].at("left").get<Number>();
        const auto second = got[merge].at("right").get<Number>();
        if (Finding fault = forest.check_available(merge, first, second)) return fault;
        const auto left = static_cast<size_t>(first);
        const auto right = static_cast<size_t>(second);
        const Number weight = forest.weights[left] + forest.weights[right];
        if (weight != model.weights[model.leaves + merge]) {
            return Fault{say({"merge ", merge, " joins ", forest.describe(left, right),
                              ", but the lightest are ", forest.describe_lightest()}),
                         say({"not-lightest:", merge, ":", weight})};
        }
        forest.join(merge, left, right);
    }
    return std::nullopt;
}

Json shaped(Shape shape, size_t size, Random& random) {
    return object("weights", shaped_weights(shape, within(size, 1, 100'000), random));
}

Jury make_jury() {
    Jury jury;
    jury.check = check;
    add_weight_shapes(jury, shaped);
    return jury;
}

}  // namespace huffman::build_tree

JUDGE_JURY("build-tree", huffman::build_tree::make_jury)
