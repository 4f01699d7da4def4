#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge::sandbox {

/// Strongest first.
enum class Isolation { namespaces, landlock, none };
inline constexpr Isolation all_isolations[] = {Isolation::namespaces, Isolation::landlock, Isolation::none};

std::string_view isolation_name(Isolation isolation);

/// Throws InputError for an unknown name.
Isolation parse_isolation(std::string_view name);

struct Probe {
    Isolation isolation = Isolation::none;
    bool works = false;
    std::string detail;  // which step failed and why, or what the level has on this kernel
};

/// Tries each level's whole sequence, strongest first.
std::vector<Probe> probe_all_levels();

}  // namespace judge::sandbox
