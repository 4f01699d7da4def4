#include "value/flaw.hpp"

#include "value/json_form.hpp"

namespace judge::value {

Flaw& Flaw::inside_entry(const Type& map, const Value& key) {
    return inside("[" + brief(map.key(), key, 30) + "]");
}

std::string Flaw::text(const std::string& root) const {
    std::string place = root + path;
    if (place.starts_with('.')) place.erase(0, 1);
    return place.empty() ? cause : place + ": " + cause;
}

}  // namespace judge::value
