#pragma once

#include <string>

#include "value/type.hpp"
#include "value/value.hpp"

namespace judge::value {

/// Something wrong inside a value. The path grows at its front as the walk unwinds, so a sound value costs
/// no strings.
struct Flaw {
    std::string cause;
    std::string path;

    Flaw& inside_field(const Type& record, std::size_t index) {
        return inside("." + record.field_names[index]);
    }
    Flaw& inside_item(std::size_t index) { return inside("[" + std::to_string(index) + "]"); }
    Flaw& inside_entry(const Type& map, const Value& key);

    /// "root.field[2]: cause"; without a root, "field[2]: cause"; with no path at all, the cause.
    std::string text(const std::string& root = "") const;

private:
    Flaw& inside(const std::string& step) {
        path.insert(0, step);
        return *this;
    }
};

}  // namespace judge::value
