#include "sandbox/isolation.hpp"

#include "base/error.hpp"
#include "base/strings.hpp"

namespace judge::sandbox {

std::string_view isolation_name(Isolation isolation) {
    switch (isolation) {
    case Isolation::namespaces:
        return "namespaces";
    case Isolation::landlock:
        return "landlock";
    case Isolation::none:
        break;
    }
    return "none";
}

Isolation parse_isolation(std::string_view name) {
    std::vector<std::string> known;
    for (const Isolation isolation : all_isolations) {
        if (isolation_name(isolation) == name) return isolation;
        known.emplace_back(isolation_name(isolation));
    }
    throw InputError("unknown isolation level '{}' (the levels are {}){}", name, join(known, ", "),
                     did_you_mean(name, known));
}

}  // namespace judge::sandbox
