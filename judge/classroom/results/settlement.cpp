#include "classroom/results/settlement.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "classroom/gradebook/moodle_words.hpp"
#include "classroom/results/lateness.hpp"
#include "judging/result.hpp"

namespace judge::classroom {
namespace {

struct Person {
    Identity identity;
    std::optional<std::size_t> judged_row;  // none for a student who is only in the gradebook
    std::optional<std::size_t> sheet_row;
    std::string team_id;  // the download's, if the gradebook named the team's members
    std::multimap<int, const Adjustment*> adjustments;  // a greater rank overrules a lesser
};

std::string one_line(std::string_view text) {
    return replace_all(printable(text), "\n", " ");
}

class Settler {
public:
    Settler(const ClassResults& judged, ClassOutline outline, const Gradebook* gradebook)
        : judged_(judged),
          gradebook_(gradebook),
          settled_{std::make_unique<ClassResults>(std::move(outline))},
          outline_(settled_.results->outline()) {}

    Settlement settle(const std::vector<Adjustment>& adjustments, const std::vector<Identity>& earlier) {
        for (std::size_t row = 0; row < judged_.rows().size(); ++row)
            people_.push_back({judged_.rows()[row].identity, row});
        if (gradebook_ != nullptr) find_sheet_rows();
        hand_out(adjustments, earlier);
        std::erase_if(people_,
                      [](const Person& each) { return !each.judged_row && each.adjustments.empty(); });
        std::ranges::stable_sort(people_, std::less<>(), &Person::identity);
        settled_.matches.rows.clear();
        for (const Person& person : people_) {
            settled_.results->add(record_of(person));
            settled_.matches.rows.push_back(person.sheet_row);
        }
        if (untimed_ > 0) {
            settled_.warnings.push_back(
                fmt::format("--due: no time of handing in is known for {}, so they count as on time{}",
                            counted(untimed_, "student"),
                            outline_.site == "moodle" && gradebook_ == nullptr
                                ? "; Moodle has the times in its worksheet, so give --gradebook"
                                : ""));
        }
        return std::move(settled_);
    }

private:
    std::vector<Submitter> submitters() const {
        std::vector<Submitter> all;
        for (const Person& person : people_) all.push_back({person.identity.name, person.identity.id});
        return all;
    }

    void find_sheet_rows() {
        const std::vector<EnrolledStudent>& enrolled = gradebook_->students();
        const std::vector<std::vector<std::size_t>> members = find_team_members(submitters(), enrolled);
        const std::vector<Person> uploaders = std::exchange(people_, {});
        for (std::size_t i = 0; i < uploaders.size(); ++i) {
            const Identity& team = uploaders[i].identity;
            if (members[i].empty()) people_.push_back(uploaders[i]);
            for (const std::size_t row : members[i]) {
                people_.push_back({{team.key + '/' + enrolled[row].id, one_line(enrolled[row].name),
                                    one_line(enrolled[row].id), team.name},
                                   uploaders[i].judged_row,
                                   {},
                                   team.id});
            }
        }
        settled_.matches = gradebook_->match(submitters());
        std::vector<bool> is_taken(enrolled.size());
        for (std::size_t i = 0; i < people_.size(); ++i) {
            people_[i].sheet_row = settled_.matches.rows[i];
            if (!people_[i].sheet_row) continue;
            const EnrolledStudent& row = enrolled[*people_[i].sheet_row];
            is_taken[*people_[i].sheet_row] = true;
            for (const std::string& group : row.groups) {
                if (name_words(people_[i].identity.name) == name_words(group + ' ' + row.name))
                    people_[i].identity.team = one_line(group);
            }
        }
        for (std::size_t row = 0; row < enrolled.size(); ++row) {
            if (!is_taken[row])
                people_.push_back({{"gradebook/" + enrolled[row].id + '/' + enrolled[row].name,
                                    one_line(enrolled[row].name), one_line(enrolled[row].id)},
                                   {},
                                   row});
        }
    }

    const EnrolledStudent* sheet_row_of(const Person& person) const {
        return person.sheet_row ? &gradebook_->students()[*person.sheet_row] : nullptr;
    }

    void hand_out(const std::vector<Adjustment>& adjustments, const std::vector<Identity>& earlier) {
        std::vector<Addressee> addressees;
        Words names;
        for (const Person& person : people_) {
            Addressee& each = addressees.emplace_back(Addressee{
                {person.identity.name}, {person.identity.id}, {}, person.identity.team, person.team_id});
            names.push_back(person.identity.name);
            if (const EnrolledStudent* row = sheet_row_of(person)) {
                each.names.push_back(row->name);
                each.ids.push_back(row->id);
                each.logins = row->logins;
            }
        }
        const std::vector<Addressees> found = find_addressees(adjustments, addressees);
        for (std::size_t i = 0; i < adjustments.size(); ++i) {
            const Adjustment& each = adjustments[i];
            for (const std::size_t person : found[i].indexes) {
                if (each.student.empty()) require_same_owner(each, addressees[person], earlier);
                give(each, (each.is_from_shard ? 0 : 2) + (found[i].is_team ? 0 : 1), people_[person]);
            }
            if (!found[i].indexes.empty() || outline_.shard.count > 1) continue;
            const std::string suggestion = each.id.empty() ? did_you_mean(each.student, names) : "";
            throw InputError(
                "{}: no student {} {}{}", each.place, each.id.empty() ? "is called" : "has the id",
                quote(each.id.empty() ? each.student : each.id),
                !suggestion.empty() || gradebook_ != nullptr
                    ? suggestion
                    : "; for one who handed in nothing, or a member of a team, give --gradebook");
        }
    }

    /// A number is a team's without Moodle's worksheet, and may be a student's with it.
    static void require_same_owner(const Adjustment& adjustment, const Addressee& now,
                                   const std::vector<Identity>& earlier) {
        const auto before = std::ranges::find(earlier, adjustment.id, &Identity::id);
        if (before == earlier.end() || is_anonymous_name(before->name) || has_word(now.names, before->name))
            return;
        const Words forms = name_forms(before->name);
        for (const std::string& name : now.names) {
            if (std::ranges::any_of(name_forms(name),
                                    [&](const std::string& form) { return has_word(forms, form); }))
                return;
        }
        throw InputError(
            "{}: the id {} was that of {}, and is now that of {}; write under `student` which of them is "
            "meant",
            adjustment.place, quote(adjustment.id), quote(before->name), quote(now.names[0]));
    }

    static void give(const Adjustment& adjustment, int rank, Person& person) {
        for (const auto& [its_rank, earlier] : person.adjustments) {
            if (its_rank == rank && earlier->problem == adjustment.problem && earlier->score &&
                adjustment.score && earlier->score != adjustment.score)
                throw InputError("{}: {} already has another score for this problem, at {}", adjustment.place,
                                 quote(person.identity.name), earlier->place);
        }
        person.adjustments.emplace(rank, &adjustment);
    }

    StudentRecord record_of(const Person& person) {
        StudentRecord record = person.judged_row
                                   ? judged_.record(*person.judged_row)
                                   : StudentRecord{.works = std::vector<Work>(outline_.problems.size(),
                                                                              {.reason = nothing_handed_in})};
        record.identity = person.identity;
        std::erase_if(record.notes, [](const Note& note) { return note.is_settled; });
        const EnrolledStudent* row = sheet_row_of(person);
        record.sheet_name = row != nullptr && !row->is_anonymous ? one_line(row->name) : "";
        record.sheet_id = row != nullptr ? one_line(row->id) : "";
        record.comment.clear();
        if (row != nullptr) note_status(*row, record);
        if (row == nullptr && gradebook_ != nullptr)
            note(record, Note::Kind::identity, "no row of the gradebook is surely this student's");
        bool is_untimed = false;
        for (std::size_t problem = 0; problem < record.works.size(); ++problem)
            is_untimed |= !apply_policy(record, problem, row);
        untimed_ += is_untimed ? 1 : 0;
        adjust(record, person.adjustments);
        std::ranges::stable_sort(record.notes, {}, &Note::kind);
        return record;
    }

    static void note(StudentRecord& record, Note::Kind kind, const std::string& text) {
        const Note made{kind, one_line(text), true};
        if (std::ranges::find(record.notes, made) == record.notes.end()) record.notes.push_back(made);
    }

    std::string about(std::size_t problem, const std::string& text) const {
        return outline_.problems.size() == 1 ? text : outline_.problems[problem].id + ": " + text;
    }

    void note_status(const EnrolledStudent& row, StudentRecord& record) {
        const MoodleStatus status = read_moodle_status(row.status);
        const std::string said = "Moodle says " + quote(row.status, 300);
        if (status.is_draft) note(record, Note::Kind::status, "a draft that was not submitted: " + said);
        if (status.late_days > 0) note(record, Note::Kind::late, "late: " + said);
        // In a language that is not known, a status with a time in it may say the same.
        const bool has_time = std::ranges::any_of(row.status, is_digit) && row.groups != Words{row.status};
        if (!status.is_draft && status.late_days == 0 && (status.has_extension || has_time))
            note(record, Note::Kind::status, said);
        if (row.is_locked) note(record, Note::Kind::status, "the grade is locked in Moodle");
    }

    /// False if there is a due time, and nothing to hold against it.
    bool apply_policy(StudentRecord& record, std::size_t problem, const EnrolledStudent* row) const {
        Work& work = record.works[problem];
        work.award = {};
        if (work.files.empty()) return true;
        const Policy& policy = outline_.policy;
        const Lateness late = lateness_of(work, row, policy);
        work.award.late_days = late.days;
        if (!late.doubt.empty()) note(record, Note::Kind::late, late.doubt);
        const std::string days = counted(static_cast<std::size_t>(late.days), "day") + " late" +
                                 (late.time.empty() ? "" : " (" + late.time + ")");
        if (!work.forbidden.empty()) {
            work.award.score = 0;
            work.award.reason = work.forbidden + ", which is forbidden";
        } else if (late.days > 0 && policy.late_penalty > 0 && work.judged_score()) {
            const double percent = std::min(100.0, policy.late_penalty * static_cast<double>(late.days));
            work.award.score = judging::to_hundredths(*work.judged_score() * (100 - percent) / 100);
            work.award.reason =
                fmt::format("{}, so {}% was taken off {}",
                            late.has_time || !work.is_late ? days : "marked late, which counts as 1 day",
                            score_text(percent), score_text(*work.judged_score()));
            note(record, Note::Kind::late, about(problem, work.award.reason));
        } else if (late.days > 0 && late.has_time) {
            note(record, Note::Kind::late, about(problem, days));
        }
        return policy.due.empty() || late.has_time || late.days > 0 || outline_.site == "canvas";
    }

    void adjust(StudentRecord& record, const std::multimap<int, const Adjustment*>& adjustments) const {
        for (const auto& [rank, each] : adjustments) {
            std::string& comment =
                each->problem ? record.works[*each->problem].award.comment : record.comment;
            if (comment.find(each->comment) == std::string::npos)
                comment += (comment.empty() ? "" : "\n") + each->comment;
            if (!each->score) continue;
            Award& award = record.works[*each->problem].award;
            award.score = each->score;
            award.is_adjusted = true;
        }
        for (std::size_t problem = 0; problem < record.works.size(); ++problem) {
            Work& work = record.works[problem];
            const std::string comment = work.award.comment.empty() ? "" : " (" + work.award.comment + ")";
            if (work.award.is_adjusted) {
                const std::string before =
                    work.marking && work.judged_score() ? " from " + score_text(*work.judged_score()) : "";
                work.award.reason =
                    fmt::format("adjusted by the teacher{} to {}", before, score_text(*work.score()));
                const bool is_extra = *work.score() > outline_.problems[problem].points;
                note(record, Note::Kind::adjusted,
                     about(problem,
                           work.award.reason + (is_extra ? ", which is above the maximum" : "") + comment));
            } else if (!comment.empty()) {
                note(record, Note::Kind::adjusted,
                     about(problem, "the teacher's comment: " + work.award.comment));
            }
        }
        if (!record.comment.empty())
            note(record, Note::Kind::adjusted, "the teacher's comment: " + record.comment);
    }

    const ClassResults& judged_;
    const Gradebook* gradebook_;
    Settlement settled_;
    const ClassOutline& outline_;
    std::vector<Person> people_;
    std::size_t untimed_ = 0;
};

}  // namespace

Settlement settle(const ClassResults& judged, ClassOutline outline, const Gradebook* gradebook,
                  const std::vector<Adjustment>& adjustments, const std::vector<Identity>& earlier) {
    return Settler(judged, std::move(outline), gradebook).settle(adjustments, earlier);
}

}  // namespace judge::classroom
