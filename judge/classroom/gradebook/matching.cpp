#include "classroom/gradebook/matching.hpp"

#include <algorithm>
#include <cwctype>
#include <map>
#include <set>

#include "base/archive.hpp"
#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "base/utf8_locale.hpp"

namespace judge::classroom {
namespace {

using EnrolledSet = std::set<std::size_t>;

/// In lower case, and without the accents of Latin letters, which file names often lose.
std::vector<std::string> name_words(std::string_view name) {
    const Utf8Locale locale;
    std::vector<std::string> words(1);
    for (const char32_t point : to_code_points(compose_accents(utf8_prefix(name, 400)))) {
        if (point == U'\'' || point == U'\u2019') continue;
        if (std::iswalnum(point) == 0) {
            words.emplace_back();
            continue;
        }
        const auto lower = static_cast<char32_t>(std::towlower(point));
        const std::string letter = to_utf8({&lower, 1});
        const bool is_accented = (lower >= 0xC0 && lower < 0x250) || (lower >= 0x1E00 && lower < 0x1F00);
        const std::string plain =
            is_accented ? encode(letter, {"ASCII//TRANSLIT", ""}).value_or("?") : letter;
        words.back() += plain == "?" ? letter : plain;
    }
    std::erase(words, "");
    return words;
}

std::string in_any_order(std::vector<std::string> words) {
    std::sort(words.begin(), words.end());
    return join(words, " ");
}

class Enrolment {
public:
    explicit Enrolment(const std::vector<EnrolledStudent>& enrolled) {
        for (std::size_t index = 0; index < enrolled.size(); ++index) {
            ids_[enrolled[index].id].insert(index);
            for (const std::string& login : enrolled[index].logins) {
                logins_[to_lower(login)].insert(index);
                logins_[to_lower(login.substr(0, login.find('@')))].insert(index);
            }
            std::vector<std::string> words = name_words(enrolled[index].name);
            names_[in_any_order(words)].insert(index);
            // "lovelaceada" and "adalovelace".
            for (std::size_t turn = 0; turn < words.size(); ++turn) {
                names_[join(words, "")].insert(index);
                std::rotate(words.begin(), words.begin() + 1, words.end());
            }
        }
    }

    EnrolledSet with_id(std::string_view id) const { return look_up(ids_, std::string(id)); }
    EnrolledSet with_login(std::string_view login) const { return look_up(logins_, to_lower(trim(login))); }

    EnrolledSet with_name(std::string_view name) const {
        const std::vector<std::string> words = name_words(name);
        EnrolledSet found = with_login(name);
        found.merge(look_up(names_, in_any_order(words)));
        found.merge(look_up(names_, join(words, "")));
        return found;
    }

private:
    using Index = std::map<std::string, EnrolledSet>;

    static EnrolledSet look_up(const Index& index, const std::string& key) {
        const auto found = index.find(key);
        return key.empty() || found == index.end() ? EnrolledSet{} : found->second;
    }

    Index ids_;
    Index logins_;
    Index names_;
};

/// Whether the students' ids are the sheet's. Another site's may equal a few of them by chance.
bool ids_are_the_sheets(const std::vector<GradebookStudent>& students, const Enrolment& enrolment) {
    std::size_t given = 0;
    std::size_t known = 0;
    for (const GradebookStudent& student : students) {
        given += student.id.empty() ? 0 : 1;
        known += enrolment.with_id(student.id).empty() ? 0 : 1;
    }
    return known > 0 && 2 * known >= given;
}

std::string describe_student(const GradebookStudent& student) {
    return quote(student.name) + (student.id.empty() ? "" : " (" + printable(student.id) + ")");
}

}  // namespace

std::vector<std::optional<std::size_t>> match_students(const std::vector<GradebookStudent>& students,
                                                       const std::vector<EnrolledStudent>& enrolled,
                                                       std::vector<std::string>& warnings) {
    const Enrolment enrolment(enrolled);
    const bool trusts_ids = ids_are_the_sheets(students, enrolment);
    // Those who claim each row by id, then by login, then by name.
    enum Evidence { by_id, by_login, by_name };
    std::map<std::size_t, std::map<Evidence, std::vector<std::size_t>>> claims;
    for (std::size_t index = 0; index < students.size(); ++index) {
        const GradebookStudent& student = students[index];
        const EnrolledSet named = enrolment.with_name(student.name);
        Evidence evidence = by_id;
        EnrolledSet rows = enrolment.with_id(student.id);
        const bool name_agrees = !rows.empty() && named.contains(*rows.begin());
        if (trusts_ids && !student.id.empty()) {
            // Someone who has left the course must not get the row of a namesake, so the id decides.
            if (!named.empty() && !name_agrees) {
                warnings.push_back(fmt::format("{} has another id in the sheet, so no grade was written",
                                               describe_student(student)));
                continue;
            }
        } else if (!name_agrees) {
            rows = enrolment.with_login(student.id);
            evidence = rows.empty() ? by_name : by_login;
            if (rows.empty()) rows = named;
        }
        if (rows.size() == 1) claims[*rows.begin()][evidence].push_back(index);
        if (rows.size() > 1) {
            warnings.push_back(fmt::format("{} fits {} of the sheet, so no grade was written",
                                           describe_student(student), counted(rows.size(), "row")));
        }
    }

    std::vector<std::optional<std::size_t>> matches(students.size());
    std::size_t despite_ids = 0;
    for (const auto& [row, by_evidence] : claims) {
        const auto& [evidence, claimants] = *by_evidence.begin();
        if (claimants.size() == 1) {
            matches[claimants[0]] = row;
            despite_ids += evidence == by_name && !students[claimants[0]].id.empty() ? 1 : 0;
        } else {
            warnings.push_back(fmt::format("{} fit the row of {}, so no grade was written",
                                           counted(claimants.size(), "student"), quote(enrolled[row].name)));
        }
    }
    if (despite_ids > 0) {
        warnings.push_back(
            fmt::format("matched {} by name, since the submissions' ids are not the sheet's; check "
                        "that it is the right sheet",
                        counted(despite_ids, "student")));
    }
    return matches;
}

}  // namespace judge::classroom
