#pragma once

// What can be told about a student's files without running them.

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "classroom/intake/file_names.hpp"
#include "classroom/intake/roster.hpp"
#include "problem/problem.hpp"
#include "toolchain/sources/imports.hpp"
#include "toolchain/table/language.hpp"

namespace judge::classroom {

/// What the students were asked for.
struct Wanted {
    std::vector<const problem::Problem*> problems;
    const toolchain::LanguageTable* languages = nullptr;
    const toolchain::Language* language = nullptr;  // if the teacher named one
    std::optional<toolchain::Style> style;
};

struct Candidate {
    const Upload* upload = nullptr;
    Version version;
    std::string text;
    const toolchain::Language* language = nullptr;

    bool is_header = false;
    bool is_program = false;
    bool is_spare = false;                 // a test or a build's copy: graded only for want of anything else
    bool is_draft = false;                 // named "old", "backup" or the like
    std::set<std::size_t> defines;         // the problems whose functions it has, in a style that is allowed
    std::optional<std::size_t> named_for;  // a problem
    toolchain::ImportedNames mentions;     // what it includes or imports

    const std::string& path() const { return upload->item.path; }

    /// Whether the judge took its text out of a notebook or a page.
    bool is_extracted() const {
        return upload->item.kind == Item::Kind::notebook || upload->item.kind == Item::Kind::page;
    }

    /// With the date of its attempt, where there is one.
    std::string label() const;

    /// Whether both are the same file, perhaps uploaded at different times.
    bool is_version_of(const Candidate& other) const;
    bool is_later_than(const Candidate& other) const;
};

struct Candidates {
    std::vector<Candidate> files;
    std::vector<std::string> unusable;  // a sentence for each file that should have been one, and is not
    std::vector<std::string> others;    // the names of files that are not source code
    std::string fault;                  // if a file could not be read through no fault of the student's
};

/// Whether a part of the path is named after this problem.
bool is_named_for(std::string_view path, std::size_t problem, const Wanted& wanted);

Candidates read_candidates(const Student& student, const Spool& spool, const Wanted& wanted);

}  // namespace judge::classroom
