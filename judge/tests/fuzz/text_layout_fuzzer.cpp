// The first byte picks a type, and the rest is a program's output. scripts/fuzz runs this.

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "base/utf8.hpp"
#include "value/comparison.hpp"
#include "value/json_form.hpp"
#include "value/text_layout.hpp"

namespace {

using namespace judge::value;

void forbid_spaces(Type& type) {
    if (type.is_text()) type.constraints.alphabet = U"01";
    for (Type& part : type.parts) forbid_spaces(part);
}

std::vector<Type> fuzzed_types() {
    std::vector<Type> types;
    for (const char* text :
         {"int", "float", "char", "optional<string>", "list<string>", "list<list<float>>", "map<string,bool>",
          "E{codes: map<char,string>, bits: string}", "list<R{n: int, a: char, b: char, s: string}>",
          "map<int,optional<P{xs: list<int>, c: char}>>"}) {
        types.push_back(parse_signature("f", std::string("x: int -> ") + text).answer);
        types.push_back(types.back());
        forbid_spaces(types.back());
    }
    return types;
}

void require(bool holds) {
    if (!holds) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::vector<Type> types = fuzzed_types();
    if (size == 0) return 0;
    const Type& type = types[data[0] % types.size()];
    const std::string_view output(reinterpret_cast<const char*>(data) + 1, size - 1);
    const Reading reading = read_text(type, output);
    if (!reading.value) {
        require(!reading.reason.empty() && judge::is_utf8(reading.reason) &&
                reading.reason.find('\x1b') == std::string::npos);
        return 0;
    }
    require(from_json(type, judge::parse_json(json_text(type, *reading.value)), "") == *reading.value);
    // The layout cannot carry a CR at the end of a string.
    if (output.find('\r') != std::string_view::npos) return 0;
    const Reading again = read_text(type, write_text(type, *reading.value));
    require(again.value && !find_difference(type, *reading.value, *again.value, 0));
    return 0;
}
