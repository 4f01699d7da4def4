#include "classroom/selection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "classroom/assembly.hpp"

namespace judge::classroom {
namespace {

constexpr std::size_t max_trials = 24;  // for one student and one problem
constexpr std::size_t most_listed = 4;

using Files = std::vector<const Candidate*>;

std::string listed(std::vector<std::string> names, std::string_view separator = ", ") {
    const std::size_t more = names.size() - std::min(names.size(), most_listed);
    names.resize(names.size() - more);
    return join(names, separator) + (more == 0 ? "" : fmt::format(" and {} more", more));
}

std::string labels_of(const Files& files) {
    std::vector<std::string> labels;
    for (const Candidate* file : files) labels.push_back(file->label());
    return listed(labels);
}

bool has_file(const Files& files, const Candidate& file) {
    return std::find(files.begin(), files.end(), &file) != files.end();
}

class Selector {
public:
    Selector(const Student& student, const Spool& spool, const Wanted& wanted, const SampleTrial& trial)
        : wanted_(wanted),
          trial_(trial),
          found_(read_candidates(student, spool, wanted)),
          claims_(wanted.problems.size()),
          shares_(wanted.problems.size()),
          guessed_(wanted.problems.size()) {
        for (const Upload& upload : student.uploads) {
            if (latest_ == nullptr || upload.attempt > latest_->attempt) latest_ = &upload;
        }
    }

    Selection select() {
        for (const Candidate& file : found_.files) claim_by_evidence(file);
        for (std::size_t problem = 0; problem < claims_.size(); ++problem) claim_mislabelled(problem);
        claim_leftovers();
        if (!found_.unusable.empty()) note(Note::Kind::unreadable, listed(found_.unusable, "; "));
        for (std::size_t problem = 0; problem < claims_.size(); ++problem)
            selection_.choices.push_back(claims_[problem].empty() ? nothing_for(problem) : choose(problem));
        if (!is_latest_graded_ && !found_.files.empty() && !latest_->date.empty()) {
            note(Note::Kind::ambiguous,
                 fmt::format("ambiguous: the latest attempt ({}) has nothing to grade", latest_->date));
        }
        selection_.fault = found_.fault;
        return std::move(selection_);
    }

private:
    void note(Note::Kind kind, std::string text) {
        const Note made{kind, std::move(text)};
        if (std::find(selection_.notes.begin(), selection_.notes.end(), made) == selection_.notes.end())
            selection_.notes.push_back(made);
    }

    judging::Submission submission_of(const Assembly& assembly) const {
        return {assembly.source, assembly.parts[0]->language, wanted_.style};
    }

    /// The fewest files that build. A stray file that is broken then does no harm.
    Assembly assembly_of(const Candidate& entry, std::size_t problem) const {
        std::vector<Assembly> wider;
        for (const Reach reach : {Reach::mentioned, Reach::helpers, Reach::other_problems})
            wider.push_back(assemble(entry, found_.files, reach));
        if (wider[0].parts == wider[2].parts || !trial_) return wider[0];
        for (const Assembly& assembly : wider) {
            if (trial_(problem, submission_of(assembly)) >= 0) return assembly;
        }
        return wider[1];
    }

    double share(const Candidate& file, std::size_t problem) {
        std::map<const Candidate*, double>& known = shares_[problem];
        if (!known.contains(&file)) {
            if (!trial_ || known.size() == max_trials) return 0;
            known[&file] = trial_(problem, submission_of(assembly_of(file, problem)));
        }
        return known[&file];
    }

    bool is_used(const Candidate& file) const {
        return std::any_of(found_.files.begin(), found_.files.end(), [&](const Candidate& user) {
            return !user.is_spare && mentions(user, file) && !mentions(file, user);
        });
    }

    void claim(std::size_t problem, const Candidate& file) {
        if (!has_file(claims_[problem], file)) claims_[problem].push_back(&file);
    }

    void claim_by_evidence(const Candidate& file) {
        if (file.is_spare) return;
        for (const std::size_t problem : file.defines) claim(problem, file);
        if (!file.is_program) return;
        if (file.named_for) return claim(*file.named_for, file);
        if (!file.defines.empty() || is_used(file)) return;
        if (claims_.size() == 1) return claim(0, file);
        double best = 0;
        for (std::size_t problem = 0; problem < claims_.size(); ++problem)
            best = std::max(best, share(file, problem));
        for (std::size_t problem = 0; problem < claims_.size() && best > 0; ++problem) {
            if (share(file, problem) == best) claim(problem, file);
        }
    }

    /// Where nothing works for a problem, a file that passes all its samples is taken, whatever it is called.
    void claim_mislabelled(std::size_t problem) {
        for (const Candidate& file : found_.files) {
            if (has_file(claims_[problem], file) || (!file.is_program && !file.defines.contains(problem)))
                continue;
            const auto works = [&](const Candidate* claimed) { return share(*claimed, problem) > 0; };
            if (std::any_of(claims_[problem].begin(), claims_[problem].end(), works)) return;
            if (share(file, problem) == 1) claim(problem, file);
        }
    }

    /// A file that shows no problem's marks is most often broken, and its author needs the compiler's
    /// message.
    void claim_leftovers() {
        Files leftovers;
        for (const Candidate& file : found_.files) {
            const auto has_it = [&](const Files& claimed) { return has_file(claimed, file); };
            if (std::none_of(claims_.begin(), claims_.end(), has_it) && !is_used(file))
                leftovers.push_back(&file);
        }
        for (std::size_t problem = 0; problem < claims_.size(); ++problem) {
            const bool is_vacant = claims_[problem].empty();
            for (const Candidate* file : leftovers) {
                if (file->defines.contains(problem)
                        ? is_vacant
                        : file->named_for == problem && is_vacant && !file->is_spare)
                    claim(problem, *file);
            }
        }
        std::erase_if(leftovers, [&](const Candidate* file) {
            return std::any_of(claims_.begin(), claims_.end(),
                               [&](const Files& claimed) { return has_file(claimed, *file); });
        });
        const bool has_vacancy =
            std::any_of(claims_.begin(), claims_.end(), [](const Files& claimed) { return claimed.empty(); });
        const bool has_only_spares = std::all_of(found_.files.begin(), found_.files.end(),
                                                 [](const Candidate& file) { return file.is_spare; });
        for (std::size_t problem = 0; problem < claims_.size(); ++problem) {
            const Files claimed = claims_[problem];
            guessed_[problem] = claimed.empty();
            for (const Candidate* file : leftovers) {
                const bool replaces_one =
                    std::any_of(claimed.begin(), claimed.end(), [&](const Candidate* earlier) {
                        return file->is_version_of(*earlier) && file->is_later_than(*earlier);
                    });
                const bool is_free = !file->named_for && (!file->is_spare || has_only_spares);
                if (claimed.empty()
                        ? is_free || (file->is_spare && has_only_spares && file->named_for == problem)
                        : replaces_one && (!has_vacancy || file->named_for == problem))
                    claim(problem, *file);
            }
        }
    }

    Choice nothing_for(std::size_t problem) {
        Choice choice;
        if (!found_.files.empty()) {
            choice.reason = "no file for this problem was found";
            note(Note::Kind::missing, "no file for " + wanted_.problems[problem]->id);
        } else if (!found_.unusable.empty()) {
            choice.reason = listed(found_.unusable, "; ");
        } else {
            choice.reason = found_.others.empty()
                                ? "nothing was handed in"
                                : "no source code was handed in, only " + listed(found_.others);
            if (found_.fault.empty())
                note(found_.others.empty() ? Note::Kind::missing : Note::Kind::unreadable, choice.reason);
        }
        return choice;
    }

    /// What speaks for a file once the samples have had their say.
    static auto lesser_merit(const Candidate& file, std::size_t problem) {
        const std::string_view path = file.version.original;
        return std::tuple(file.defines.contains(problem), file.upload->order,
                          is_usual_name(without_extension(last_part(path))),
                          -std::count(path.begin(), path.end(), '/'));
    }

    auto merit(const Candidate& file, std::size_t problem) {
        const double passed = share(file, problem);
        return std::tuple(passed > 0, !file.is_draft, file.named_for == problem, passed);
    }

    Choice choose(std::size_t problem) {
        Files current;
        Files earlier;
        for (const Candidate* file : claims_[problem]) {
            const auto replaces_it = [&](const Candidate* other) {
                return other->upload->attempt > file->upload->attempt ||
                       (other->is_version_of(*file) && other->is_later_than(*file));
            };
            (std::any_of(claims_[problem].begin(), claims_[problem].end(), replaces_it) ? earlier : current)
                .push_back(file);
        }
        std::stable_sort(current.begin(), current.end(), [&](const Candidate* a, const Candidate* b) {
            return lesser_merit(*a, problem) > lesser_merit(*b, problem);
        });
        const Candidate* best = current[0];
        for (const Candidate* file : current) {
            if (file != best && merit(*file, problem) > merit(*best, problem)) best = file;
        }
        is_latest_graded_ |= best->upload->attempt == latest_->attempt;

        const Assembly assembly = assembly_of(*best, problem);
        Choice choice{submission_of(assembly), {}, reason_for(*best, problem)};
        std::size_t bytes = 0;
        for (const Candidate* part : assembly.parts) {
            choice.files.push_back(part->label());
            bytes += part->text.size();
        }
        // A copy of the file is no rival, nor is its helper or its driver.
        std::erase_if(current, [&](const Candidate* file) {
            return file->text == best->text || has_file(assembly.parts, *file) ||
                   has_file(assemble(*file, found_.files, Reach::mentioned).parts, *best);
        });
        explain(*best, current, earlier, problem, choice);
        if (bytes > max_source_bytes || assembly.parts.size() > max_source_files) {
            choice.submission.reset();
            choice.reason = fmt::format("{} and its helpers pass the limit of {} or {} files", best->path(),
                                        size_text(max_source_bytes), max_source_files);
            note(Note::Kind::unreadable, about_problem(wanted_, problem, choice.reason));
        }
        return choice;
    }

    std::string reason_for(const Candidate& file, std::size_t problem) {
        if (file.defines.contains(problem)) return "it defines the function";
        if (file.named_for == problem) return "it is named after the problem";
        if (!trial_ && claims_.size() > 1) return "the samples will show whether it is for this problem";
        if (shares_[problem].contains(&file) && share(file, problem) > 0) return "it passes samples";
        return claims_[problem].size() == 1 ? "no other file could be meant" : "no other file fits better";
    }

    void explain(const Candidate& best, const Files& rivals, const Files& earlier, std::size_t problem,
                 Choice& choice) {
        const auto say = [&](Note::Kind kind, const std::string& text) {
            note(kind, about_problem(wanted_, problem,
                                     (kind == Note::Kind::ambiguous ? "ambiguous: " : "") + text));
            choice.reason += "; " + text;
        };
        const auto does_better = [&](const Candidate* file) {
            return file->text != best.text && share(*file, problem) > std::max(0.0, share(best, problem));
        };
        const auto is_equal = [&](const Candidate* file) {
            return merit(*file, problem) == merit(best, problem);
        };
        if (!earlier.empty()) {
            const bool is_worse = std::any_of(earlier.begin(), earlier.end(), does_better);
            say(is_worse ? Note::Kind::ambiguous : Note::Kind::choice,
                fmt::format("graded the latest, {}, not {}{}", best.label(), labels_of(earlier),
                            is_worse ? ", which passes more samples" : ""));
        }
        if (!rivals.empty() && !trial_) {
            choice.reason += "; the samples will decide between it and " + labels_of(rivals);
        } else if (std::any_of(rivals.begin(), rivals.end(), is_equal) ||
                   std::any_of(rivals.begin(), rivals.end(), does_better)) {
            say(Note::Kind::ambiguous,
                fmt::format("graded {}, but {} could be meant", best.label(), labels_of(rivals)));
        } else if (!rivals.empty()) {
            say(Note::Kind::choice,
                fmt::format("graded {}, which fits better than {}", best.label(), labels_of(rivals)));
        } else if (guessed_[problem] && claims_.size() > 1 && trial_) {
            say(Note::Kind::ambiguous,
                fmt::format("graded {}, though nothing shows which problem it is for", best.label()));
        }
    }

    const Wanted& wanted_;
    const SampleTrial& trial_;
    const Candidates found_;
    const Upload* latest_ = nullptr;
    bool is_latest_graded_ = false;

    // For each problem.
    std::vector<Files> claims_;
    std::vector<std::map<const Candidate*, double>> shares_;
    std::vector<bool> guessed_;

    Selection selection_;
};

}  // namespace

Selection select_files(const Student& student, const Spool& spool, const Wanted& wanted,
                       const SampleTrial& trial) {
    return Selector(student, spool, wanted, trial).select();
}

std::string about_problem(const Wanted& wanted, std::size_t problem, const std::string& text) {
    return wanted.problems.size() == 1 ? text : wanted.problems[problem]->id + ": " + text;
}

}  // namespace judge::classroom
