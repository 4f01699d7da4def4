#include "classroom/intake/identities.hpp"

#include <map>
#include <set>

#include "base/hash.hpp"

namespace judge::classroom {
namespace {

// So many students with one name, and nobody with another, are being marked anonymously.
constexpr std::size_t anonymous_class_size = 3;

std::string digest_of_uploads(const Student& student, const Spool& spool) {
    Hasher hasher;
    for (const Upload& upload : student.uploads)
        hasher.add(upload.item.path).add(spool.get(upload.item.bytes));
    return hasher.hex();
}

/// "A" and "A-B" for "A-B-C".
std::vector<std::string> starts_before_dashes(const std::string& name) {
    std::vector<std::string> starts;
    for (std::size_t at = name.find('-', 1); at != std::string::npos; at = name.find('-', at + 1))
        starts.push_back(name.substr(0, at));
    return starts;
}

}  // namespace

void note_clashes(std::vector<Student>& students) {
    std::map<std::string, std::size_t> names, ids;
    for (const Student& student : students) ++names[student.identity.name], ++ids[student.identity.id];
    const bool is_anonymous = names.size() == 1 && students.size() >= anonymous_class_size;
    for (Student& student : students) {
        const Identity& who = student.identity;
        if (names[who.name] > 1 && !is_anonymous && !is_anonymous_name(who.name))
            student.notes.push_back({Note::Kind::identity, "another student has the same name"});
        if (!who.id.empty() && ids[who.id] > 1)
            student.notes.push_back(
                {Note::Kind::identity, "another row has the same id, under another name"});
    }
}

void find_moodle_teams(std::vector<Student>& students, const Spool& spool) {
    for (const Student& student : students) {
        if (starts_before_dashes(student.identity.name).empty()) return;
    }
    // A team is a start of names whose bearers all have the same files. The longest such start is its name.
    std::map<std::string, std::multiset<std::string>> uploads;
    for (const Student& student : students) {
        const std::string digest = digest_of_uploads(student, spool);
        for (const std::string& start : starts_before_dashes(student.identity.name))
            uploads[start].insert(digest);
    }
    for (Student& student : students) {
        for (const std::string& start : starts_before_dashes(student.identity.name)) {
            const std::multiset<std::string>& digests = uploads[start];
            if (digests.size() > 1 && *digests.begin() == *digests.rbegin()) student.identity.team = start;
        }
    }
}

}  // namespace judge::classroom
