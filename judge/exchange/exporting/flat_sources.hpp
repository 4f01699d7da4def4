#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"

namespace judge::exchange {

/// Gathers C++ files, with all that they include from some folders, into one folder without subfolders, which
/// is what a contest system may make of a validator anyway. `value/type.hpp` becomes `value_type.hpp`.
class FlatSources {
public:
    /// Files below `folder` are included as `prefix/...`. Earlier folders come first.
    void search(std::string prefix, fs::path folder) {
        roots_.emplace_back(std::move(prefix), std::move(folder));
    }

    /// Adds the file that is included as `path`, unless it is there already, under `flat_name`.
    void add(const fs::path& path, const std::string& flat_name);

    /// The texts by their flat names.
    const std::map<std::string, std::string>& files() const { return files_; }

private:
    std::optional<fs::path> locate(const fs::path& path) const;
    std::string with_flat_include(std::string_view line, const fs::path& folder);

    std::vector<std::pair<std::string, fs::path>> roots_;
    std::map<fs::path, std::string> names_;
    std::map<std::string, std::string> files_;
};

}  // namespace judge::exchange
