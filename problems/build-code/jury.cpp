#include "common/checks.hpp"
#include "common/shapes.hpp"

namespace huffman::build_code {

Finding check(const Json& input, const Json&, const Json& got) {
    const Numbers weights = numbers_at(input, "weights");
    if (Finding fault = check_count(got.size(), weights.size(), "codeword", weights.size())) return fault;
    const auto words = got.get<Words>();
    if (Finding fault = check_prefix_code(words, by_index)) return fault;
    return check_cost(cost_of(weights, lengths_of(words)), least_cost(weights), "this code costs");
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

}  // namespace huffman::build_code

JUDGE_JURY("build-code", huffman::build_code::make_jury)
