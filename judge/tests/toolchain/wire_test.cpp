#include "toolchain/running/wire.hpp"

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "base/random.hpp"
#include "value/json_form.hpp"
#include "workshop.hpp"

namespace judge::toolchain::tests {
namespace {

TEST_CASE("a reply that is cut, padded or damaged is never taken for the answer") {
    const value::Type type =
        signature_of("n: int -> list<R{m: map<string,char>, x: float, n: optional<int>}>").answer;
    const auto answer =
        value::from_json(type, parse_json(R"([[{"a": "x", "é": "y"}, 1.5, 7], [{}, 3, null]])"), "answer");
    const std::string bytes = encode_wire(type, answer);
    CHECK((decode_reply(type, bytes + "A").answer == answer));
    CHECK_FALSE(decode_reply(type, bytes + "xA").answer);
    for (std::size_t size = 0; size < bytes.size(); ++size)
        CHECK_FALSE(decode_reply(type, bytes.substr(0, size) + "A").answer);

    Random random(1);
    for (int round = 0; round < 2000; ++round) {
        std::string damaged = bytes + random.pick(std::string("AUC"));
        damaged[random.below(damaged.size())] = static_cast<char>(random.next());
        const Reply reply = decode_reply(type, damaged);
        if (!reply.answer) continue;
        const Json json = parse_json(value::json_text(type, *reply.answer));
        REQUIRE((value::from_json(type, json, "answer") == *reply.answer));
    }
}

}  // namespace
}  // namespace judge::toolchain::tests
