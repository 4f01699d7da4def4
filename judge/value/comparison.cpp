#include "value/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "value/flaw.hpp"
#include "value/json_form.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

/// Sorts every unordered list inside the value.
void put_in_order(const Type& type, Value& value) {
    if (!value.has_items()) return;
    if (type.kind == Kind::optional) return put_in_order(type.element(), value);
    Value::Items& items = value.items();
    for (std::size_t i = 0; i < items.size(); ++i) {
        put_in_order(type.kind == Kind::record ? type.parts[i] : type.element(), items[i]);
    }
    if (type.constraints.unordered) std::sort(items.begin(), items.end());
}

class Comparer {
public:
    explicit Comparer(double tolerance) : tolerance_(tolerance) {}

    std::optional<Flaw> compare(const Type& type, const Value& expected, const Value& got) const {
        if (type.kind == Kind::optional && !expected.is_none() && !got.is_none()) {
            return compare(type.element(), expected, got);
        }
        if (type.kind == Kind::map) return compare_maps(type, expected.items(), got.items());
        if (type.kind == Kind::list || type.kind == Kind::record) return compare_items(type, expected, got);
        if (type.kind == Kind::real ? is_close(expected.as_float(), got.as_float(), tolerance_)
                                    : expected == got) {
            return std::nullopt;
        }
        if (type.kind == Kind::string) return Flaw{describe_text_difference(expected.text(), got.text())};
        const auto shown = [&](const Value& value) { return value.is_none() ? "none" : brief(type, value); };
        std::string cause = fmt::format("expected {}, but got {}", shown(expected), shown(got));
        if (type.kind == Kind::real) {
            cause += fmt::format(" (off by {:.2g}; the tolerance is {})",
                                 std::abs(expected.as_float() - got.as_float()), tolerance_);
        }
        return Flaw{cause};
    }

private:
    std::optional<Flaw> compare_items(const Type& type, const Value& expected, const Value& got) const {
        const std::size_t count = expected.items().size();
        if (count != got.items().size()) {
            return Flaw{fmt::format("expected {}, but got {}", counted(count, "item"),
                                    with_commas(static_cast<std::int64_t>(got.items().size())))};
        }
        if (type.constraints.unordered) return compare_unordered(type, expected, got);
        const bool is_record = type.kind == Kind::record;
        for (std::size_t i = 0; i < count; ++i) {
            if (auto flaw = compare(is_record ? type.parts[i] : type.element(), expected[i], got[i])) {
                return is_record ? flaw->inside_field(type, i) : flaw->inside_item(i);
            }
        }
        return std::nullopt;
    }

    std::optional<Flaw> compare_maps(const Type& type, const Value::Items& expected,
                                     const Value::Items& got) const {
        for (std::size_t i = 0; i < std::max(expected.size(), got.size()); ++i) {
            if (i == got.size() || (i < expected.size() && expected[i][0] < got[i][0])) {
                return Flaw{"the key " + brief(type.key(), expected[i][0]) + " is missing"};
            }
            if (i == expected.size() || got[i][0] < expected[i][0]) {
                return Flaw{"the key " + brief(type.key(), got[i][0]) + " should not be there"};
            }
            if (auto flaw = compare(type.mapped(), expected[i][1], got[i][1]))
                return flaw->inside_entry(type, got[i][0]);
        }
        return std::nullopt;
    }

    std::optional<Flaw> compare_unordered(const Type& type, Value expected, Value got) const {
        put_in_order(type, expected);
        put_in_order(type, got);
        const Type& element = type.element();
        const std::size_t count = expected.items().size();
        const auto missing = [&](std::size_t i) {
            return Flaw{"the item " + brief(element, expected[i]) + " is missing"};
        };
        // With a tolerance, two right answers need not sort alike, unless the items are bare floats.
        const bool order_decides = element.kind == Kind::real || !element.holds_floats();
        std::vector<std::size_t> partner(count, count);  // of each item of `got`
        std::vector<std::size_t> unpaired;
        for (std::size_t i = 0; i < count; ++i) {
            if (!compare(element, expected[i], got[i])) {
                partner[i] = i;
            } else if (!order_decides) {
                unpaired.push_back(i);
            } else {
                return expected[i] < got[i]
                           ? missing(i)
                           : Flaw{"the item " + brief(element, got[i]) + " should not be there"};
            }
        }
        for (const std::size_t i : unpaired) {
            if (!find_partner(element, expected, got, i, partner)) return missing(i);
        }
        return std::nullopt;
    }

    /// One augmenting path of a bipartite matching, found breadth first.
    bool find_partner(const Type& element, const Value& expected, const Value& got, std::size_t start,
                      std::vector<std::size_t>& partner) const {
        const std::size_t none = partner.size();
        std::vector<std::optional<std::size_t>> reached_from(none);
        // Items of `got` whose partners look elsewhere; `none` is the start.
        std::vector<std::size_t> queue{none};
        for (std::size_t head = 0; head < queue.size(); ++head) {
            const std::size_t seeker = queue[head] == none ? start : partner[queue[head]];
            for (std::size_t step = 0; step < 2 * none; ++step) {
                // Nearest first, since both lists are sorted.
                const std::size_t other = step % 2 == 0 ? seeker + step / 2 : seeker - (step + 1) / 2;
                if (other >= none || reached_from[other] || compare(element, expected[seeker], got[other]))
                    continue;
                reached_from[other] = queue[head];
                if (partner[other] != none) {
                    queue.push_back(other);
                    continue;
                }
                for (std::size_t at = other; at != none; at = *reached_from[at]) {
                    partner[at] = *reached_from[at] == none ? start : partner[*reached_from[at]];
                }
                return true;
            }
        }
        return false;
    }

    double tolerance_;
};

std::string excerpt_round(std::string_view text, std::size_t at) {
    const std::string_view before = utf8_suffix(text.substr(0, at), 12);
    const std::string_view after = utf8_prefix(text.substr(at), 12);
    return (before.size() < at ? "..." : "") +
           quote(text.substr(at - before.size(), before.size() + after.size())) +
           (at + after.size() < text.size() ? "..." : "");
}

}  // namespace

std::optional<std::string> find_difference(const Type& type, const Value& expected, const Value& got,
                                           double tolerance) {
    const auto flaw = Comparer(tolerance).compare(type, expected, got);
    if (!flaw) return std::nullopt;
    return flaw->text(flaw->path.starts_with('[') ? "answer" : "");
}

std::string describe_text_difference(std::string_view expected, std::string_view got) {
    const auto mismatch = std::mismatch(expected.begin(), expected.end(), got.begin(), got.end()).first;
    const std::string_view common =
        utf8_prefix(expected, static_cast<std::size_t>(mismatch - expected.begin()));
    const std::size_t at = common.size();
    if (std::max(expected.size(), got.size()) <= 24)
        return fmt::format("expected {}, but got {}", quote(expected), quote(got));
    const char* how = at == got.size()        ? "ends early"
                      : at == expected.size() ? "goes on too long"
                                              : "differs";
    return fmt::format("the text {} at index {}: expected {}, but got {}", how,
                       with_commas(static_cast<std::int64_t>(utf8_length(common))),
                       excerpt_round(expected, at), excerpt_round(got, at));
}

}  // namespace judge::value
