#pragma once

// adjustments.csv: the scores and comments that the teacher gives by hand.

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "classroom/results/record.hpp"

namespace judge::classroom {

struct Adjustment {
    std::string place;           // the file and the line, for messages
    bool is_from_shard = false;  // then a row of the merged folder overrules it
    std::string student;
    std::string id;
    std::optional<std::size_t> problem;  // none for a comment on the whole work
    std::optional<double> score;
    std::string comment;
};

/// The file with its header alone.
std::string empty_adjustments();

/// Reads those of the files that exist, however a spreadsheet saved them. All but the last are shards'.
/// Throws InputError with the line.
std::vector<Adjustment> read_adjustments(const std::vector<std::filesystem::path>& files,
                                         const std::vector<ProblemOutline>& problems);

/// Someone whom an adjustment may name.
struct Addressee {
    std::vector<std::string> names;  // the first is for messages
    std::vector<std::string> ids;
    std::vector<std::string> logins;  // they count as ids where no id fits
    std::string team;
    std::string team_id;
};

struct Addressees {
    std::vector<std::size_t> indexes;
    bool is_team = false;
};

/// For each adjustment, the one addressee that it names, or all the members of the team that it names; none
/// if it names nobody. Throws InputError if it fits several, or if its id and its name disagree.
std::vector<Addressees> find_addressees(const std::vector<Adjustment>& adjustments,
                                        const std::vector<Addressee>& addressees);

}  // namespace judge::classroom
