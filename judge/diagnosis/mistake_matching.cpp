#include "diagnosis/mistake_matching.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/strings.hpp"

namespace judge::diagnosis {
namespace {

constexpr std::size_t most_mistakes_at_once = 4;
constexpr double cost_of_a_mistake = 0.75;  // in outcomes that are not as predicted

/// One field of one outcome, with its words as numbers.
struct Cell {
    enum : int { unknown, passed };
    int kind = unknown;
    int mark = 0;  // 0 for none

    bool fails() const { return kind > passed; }
};
using Cells = std::vector<Cell>;

class CellReader {
public:
    explicit CellReader(std::size_t fields) : fields_(fields) {}

    Cells read(const Behaviour& behaviour) {
        Cells cells;
        for (const std::string_view outcome : behaviour.outcomes) {
            const std::size_t colon = std::min(outcome.find(':'), outcome.size());
            const int kind = number_of(outcome.substr(0, colon));
            const auto marks = split(outcome.substr(std::min(colon + 1, outcome.size())), '|');
            for (std::size_t field = 0; field < fields_; ++field) {
                const std::string_view mark = marks[std::min(field, marks.size() - 1)];
                cells.push_back(mark == passed_outcome ? Cell{Cell::passed}
                                                       : Cell{kind, mark.empty() ? 0 : number_of(mark)});
            }
        }
        return cells;
    }

private:
    int number_of(std::string_view word) {
        return numbers_.emplace(word, static_cast<int>(numbers_.size())).first->second;
    }

    std::size_t fields_;
    std::map<std::string_view, int> numbers_{{unknown_outcome, Cell::unknown},
                                             {passed_outcome, Cell::passed}};
};

std::size_t count_fields(const Behaviour& behaviour) {
    std::size_t fields = 1;
    for (const std::string& outcome : behaviour.outcomes)
        fields = std::max(fields, split(outcome, '|').size());
    return fields;
}

/// How the program compares with one mistake, where no other mistake of the same explanation fails.
struct Fit {
    double shared = 0;  // both fail; these three are among them:
    double other_verdict = 0;
    double same_answer = 0;
    double other_answer = 0;
    double missed = 0;      // only the mistake fails
    double extra = 0;       // only the program fails
    double quiet = 0;       // neither fails
    std::set<int> answers;  // the different ones that are the same

    double overlap() const { return shared / (shared + missed + extra); }
    double share_that_fails() const { return shared / (shared + quiet); }
    bool answers_agree() const { return other_answer <= same_answer / 4; }
};

enum class Likeness { unknown, alike, unlike };

Likeness compare_shapes(const std::optional<Shape>& one, const std::optional<Shape>& other) {
    if (!one || !other) return Likeness::unknown;
    if (one->needs != other->needs) return Likeness::unlike;
    if (!one->needs.empty() && one->needs[0] == needs_length) return Likeness::alike;
    const auto [fewer, more] = std::minmax(one->elements, other->elements);
    return more <= fewer + (one->needs.empty() ? fewer / 2 : fewer + 2) ? Likeness::alike : Likeness::unlike;
}

bool has_need(const Mistake& mistake, std::string_view need) {
    const std::optional<Shape>& shape = mistake.behaviour.smallest;
    return shape && std::find(shape->needs.begin(), shape->needs.end(), need) != shape->needs.end();
}

bool is_about_size(const Mistake& mistake) {
    return has_need(mistake, needs_length) || has_need(mistake, needs_large_number);
}

/// Many different wrong answers that are the same prove a mistake, whatever else goes wrong.
bool gives_same_answers(const Fit& fit) {
    const double agreement = fit.same_answer / (fit.shared + fit.missed);
    if (fit.answers.size() >= 6 && agreement >= 0.85) return true;
    return fit.answers.size() >= 4 && agreement >= 0.5 && fit.overlap() >= 0.7;
}

/// Failing on the same inputs says little when those are most inputs, or when the answers differ.
bool fails_on_same_inputs(const Mistake& mistake, const Fit& fit) {
    if (fit.other_verdict > fit.shared / 5) return false;
    // Only what overflows may come out differently in each program.
    if (!fit.answers_agree())
        return is_about_size(mistake) && fit.overlap() >= 0.9 && fit.share_that_fails() <= 0.35;
    const bool is_broad = fit.share_that_fails() > 0.35 && fit.same_answer == 0;
    const bool is_identical = fit.overlap() == 1 && fit.same_answer == fit.shared;
    return fit.overlap() >= (is_broad ? 0.9 : 0.8) && fit.quiet >= (is_identical ? 2 : 4);
}

/// For a mistake with a setting of its own, such as the size of an array or the character that it treats
/// specially. Each program then fails on somewhat different inputs, but needs the same thing to fail.
bool fails_for_same_need(const Mistake& mistake, const Fit& fit) {
    if (fit.other_verdict > fit.shared / 5 || fit.share_that_fails() > 0.5) return false;
    if (has_need(mistake, needs_sign)) return fit.overlap() >= 0.2;
    return is_about_size(mistake) && fit.answers_agree() && fit.overlap() >= 0.4;
}

class Matcher {
public:
    Matcher(const std::vector<Mistake>& mistakes, const Behaviour& seen) : seen_(seen) {
        std::size_t fields = count_fields(seen);
        for (const Mistake& mistake : mistakes) fields = std::max(fields, count_fields(mistake.behaviour));
        CellReader reader(fields);
        cells_ = reader.read(seen);
        for (const Mistake& mistake : mistakes) {
            if (mistake.behaviour.outcomes.size() == seen.outcomes.size())
                suspects_.push_back({&mistake, reader.read(mistake.behaviour)});
        }
    }

    Match match() {
        std::vector<const Suspect*> members;
        extend(members, 0);
        if (explanations_.empty()) return {};
        const Explanation& best =
            *std::min_element(explanations_.begin(), explanations_.end(),
                              [](const Explanation& a, const Explanation& b) { return a.cost() < b.cost(); });
        Match match{.is_exact = best.surprises == 0};
        for (const std::string& hint : best.hints) {
            const auto rivals = [&](const Explanation& other) {
                return other.cost() <= best.cost() + best.surprises / 2 &&
                       std::count(other.hints.begin(), other.hints.end(), hint) == 0;
            };
            const bool is_new =
                !hint.empty() && std::count(match.hints.begin(), match.hints.end(), hint) == 0;
            if (is_new && std::none_of(explanations_.begin(), explanations_.end(), rivals))
                match.hints.push_back(hint);
        }
        return match;
    }

private:
    struct Suspect {
        const Mistake* mistake;
        Cells cells;
    };
    struct Explanation {
        std::vector<std::string> hints;
        double surprises = 0;

        double cost() const { return surprises + cost_of_a_mistake * static_cast<double>(hints.size()); }
    };

    Fit fit_of(const Suspect& suspect, const std::vector<const Suspect*>& members) const {
        Fit fit;
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            const Cell seen = cells_[i];
            const Cell known = suspect.cells[i];
            if (seen.kind == Cell::unknown || known.kind == Cell::unknown) continue;
            const bool is_masked = std::any_of(members.begin(), members.end(), [&](const Suspect* other) {
                return other != &suspect && other->cells[i].fails();
            });
            if (known.fails() && !seen.fails()) ++fit.missed;
            if (is_masked) continue;
            if (!known.fails()) ++(seen.fails() ? fit.extra : fit.quiet);
            if (!known.fails() || !seen.fails()) continue;
            ++fit.shared;
            if (seen.kind != known.kind) {
                ++fit.other_verdict;
            } else if (seen.mark != 0 && known.mark != 0) {
                ++(seen.mark == known.mark ? fit.same_answer : fit.other_answer);
                if (seen.mark == known.mark) fit.answers.insert(seen.mark);
            }
        }
        return fit;
    }

    /// Considers every set that adds later suspects to `members`.
    void extend(std::vector<const Suspect*>& members, std::size_t next) {
        for (; next < suspects_.size() && members.size() < most_mistakes_at_once; ++next) {
            members.push_back(&suspects_[next]);
            const Fit fit = fit_of(suspects_[next], members);
            // Enough loose fits would cover anything, so only close ones are combined.
            const bool is_close =
                fit.missed <= fit.shared / 4 && fit.shared > fit.other_verdict + fit.other_answer;
            if (fit.shared > 0 && (is_close || members.size() == 1)) consider(members);
            if (is_close) extend(members, next + 1);
            members.pop_back();
        }
    }

    void consider(const std::vector<const Suspect*>& members) {
        Explanation explanation;
        bool accounts_for_smallest = false;
        bool is_proved = true;
        double extra = 0;
        for (const Suspect* member : members) {
            const Mistake& mistake = *member->mistake;
            const Fit fit = fit_of(*member, members);
            if (fit.shared == 0) return;
            const Likeness shape = compare_shapes(mistake.behaviour.smallest, seen_.smallest);
            if (!gives_same_answers(fit)) {
                is_proved = false;
                const bool is_alone = members.size() == 1;
                if (!is_alone && !fit.answers_agree()) return;
                // Only a counterexample shows that the length matters, and not something in the long cases.
                if (has_need(mistake, needs_length) && shape == Likeness::unknown) return;
                if (!fails_on_same_inputs(mistake, fit) &&
                    !(is_alone && shape == Likeness::alike && fails_for_same_need(mistake, fit))) {
                    return;
                }
            }
            accounts_for_smallest = accounts_for_smallest || shape != Likeness::unlike;
            explanation.hints.push_back(mistake.hint);
            explanation.surprises += fit.missed + fit.other_verdict + fit.other_answer;
            extra = std::max(extra, fit.extra);
        }
        explanation.surprises += extra;
        if (is_proved || accounts_for_smallest) explanations_.push_back(std::move(explanation));
    }

    const Behaviour& seen_;
    Cells cells_;
    std::vector<Suspect> suspects_;
    std::vector<Explanation> explanations_;
};

}  // namespace

Match match_mistakes(const std::vector<Mistake>& mistakes, const Behaviour& seen) {
    return Matcher(mistakes, seen).match();
}

}  // namespace judge::diagnosis
