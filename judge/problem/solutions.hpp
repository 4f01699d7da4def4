#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "problem/problem.hpp"
#include "toolchain/sources/source.hpp"

namespace judge::problem {

/// One of a problem's own programs, with what its first lines declare.
struct Solution {
    enum class Role { reference, accepted, wrong };

    Role role = Role::accepted;
    std::string name;  // below solutions/<id>/
    toolchain::Source source;
    std::vector<std::string> verdicts;  // any of them will do; empty if a wrong solution declares none
    std::string hint;
};

/// solutions/<id>/reference.*, if there is one.
std::optional<std::filesystem::path> find_reference(const Problem& problem);

/// The reference first, then accepted/ and wrong/ in name order.
std::vector<Solution> read_solutions(const Problem& problem);

/// Declarations are comments among this many first lines.
inline constexpr std::size_t declaration_lines = 20;

/// What follows the marks of a line that is a comment; else nothing.
std::string_view comment_text(std::string_view line);

}  // namespace judge::problem
