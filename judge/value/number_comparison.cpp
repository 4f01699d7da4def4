#include "value/number_comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/printable.hpp"
#include "base/strings.hpp"
#include "value/flaw.hpp"
#include "value/json_form.hpp"
#include "value/number_scanning.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

constexpr std::size_t most_listed_numbers = 6;

/// An output is read in the first of these that gives as many numbers as are due. Their values have no say in
/// the choice, so an output never gets a second try at being right.
constexpr std::array<Notation, 4> notations{{{Commas::separate_numbers, JoinedDigits::end_a_name},
                                             {Commas::group_thousands, JoinedDigits::end_a_name},
                                             {Commas::separate_numbers, JoinedDigits::are_a_number},
                                             {Commas::group_thousands, JoinedDigits::are_a_number}}};

std::string shown_number(const PrintedNumber& number) {
    return printable(elide_middle(number.text, 40));
}

std::string at_number(std::string_view text, const PrintedNumber& number, const std::string& cause) {
    return fmt::format("line {}: {}", std::count(text.data(), number.text.data(), '\n') + 1, cause);
}

/// A name such as "x12", in which the author of the program may have meant a number.
std::optional<std::string_view> first_name_with_digits(std::string_view text) {
    NumberScanner scanner(text, {});
    for (const char* start = text.data();;) {
        const std::optional<PrintedNumber> number = scanner.next();
        const std::string_view words(start, number ? number->text.data() : text.data() + text.size());
        if (const auto digit = std::find_if(words.begin(), words.end(), is_digit); digit != words.end()) {
            const auto first = std::find_if(std::make_reverse_iterator(digit), words.rend(), is_space).base();
            return std::string_view(first, std::find_if(digit, words.end(), is_space));
        }
        if (!number) return std::nullopt;
        start = number->text.data() + number->text.size();
    }
}

/// Shows a number that a prompt or a label has added.
std::string numbers_found(std::string_view text, Notation notation) {
    if (text.empty()) return "nothing was printed";
    const std::size_t count = count_numbers(text, notation);
    if (count == 0) return "the output has no number";
    Words listed;
    for (NumberScanner scanner(text, notation); listed.size() < std::min(count, most_listed_numbers);)
        listed.push_back(shown_number(*scanner.next()));
    return fmt::format("the output has {}: {}{}", counted(count, "number"), join(listed, ", "),
                       count > listed.size() ? ", ..." : "");
}

std::string too_few_numbers(std::string_view wanted, std::string_view text, Notation notation) {
    const auto name = first_name_with_digits(text);
    return fmt::format("{} is missing; {}{}", wanted, numbers_found(text, notation),
                       name ? fmt::format(" ({} is a name; put a space before a number)", quote(*name)) : "");
}

std::string too_many_numbers(std::size_t wanted, std::string_view text, Notation notation) {
    return fmt::format("expected {}, but {} (those in prompts count too)", counted(wanted, "number"),
                       numbers_found(text, notation));
}

class NumberReader {
public:
    NumberReader(std::string_view text, Notation notation)
        : text_(text), notation_(notation), scanner_(text, notation) {}

    Reading read_all(const Type& type) {
        try {
            Value answer = read(type);
            if (scanner_.next()) return {std::nullopt, too_many_numbers(taken_, text_, notation_)};
            return {std::move(answer), ""};
        } catch (const Flaw& flaw) {
            const std::string cause = flaw.text(flaw.path.starts_with('[') ? "answer" : "");
            return {std::nullopt, last_ ? at_number(text_, *last_, cause) : cause};
        }
    }

private:
    Value read(const Type& type) {
        if (type.kind == Kind::integer) return Value(take("an int", &PrintedNumber::as_int));
        if (type.kind == Kind::real) return Value(take("a float", &PrintedNumber::as_float));
        const bool is_record = type.kind == Kind::record;
        const std::size_t count = is_record ? type.parts.size() : take_count();
        Value::Items items;
        try {
            while (items.size() < count)
                items.push_back(read(is_record ? type.parts[items.size()] : type.element()));
        } catch (Flaw& flaw) {
            is_record ? flaw.inside_field(type, items.size()) : flaw.inside_item(items.size());
            throw;
        }
        if (const Value* repeat = type.kind == Kind::map ? sort_entries(items) : nullptr)
            throw Flaw{"the key " + brief(type.key(), *repeat) + " occurs twice"};
        return Value(std::move(items));
    }

    std::size_t take_count() {
        const std::int64_t count = take("the number of items", &PrintedNumber::as_int);
        if (count < 0) throw Flaw{"expected the number of items, but read " + shown_number(*last_)};
        return static_cast<std::size_t>(count);
    }

    template <typename Number>
    Number take(std::string_view wanted, std::optional<Number> (PrintedNumber::*convert)() const) {
        last_ = scanner_.next();
        if (!last_) throw Flaw{too_few_numbers(wanted, text_, notation_)};
        const std::optional<Number> number = (*last_.*convert)();
        if (!number) throw Flaw{fmt::format("expected {}, but read {}", wanted, shown_number(*last_))};
        ++taken_;
        return *number;
    }

    std::string_view text_;
    Notation notation_;
    NumberScanner scanner_;
    std::optional<PrintedNumber> last_;
    std::size_t taken_ = 0;
};

bool same_number(const PrintedNumber& expected, const PrintedNumber& got, std::optional<double> tolerance) {
    if (expected.key() == got.key()) return true;
    if (!tolerance || !expected.is_written_as_float) return false;
    const std::optional<double> wanted = expected.as_float();
    const std::optional<double> found = got.as_float();
    return wanted && found && is_close(*wanted, *found, *tolerance);
}

}  // namespace

bool is_made_of_numbers(const Type& type) {
    if (type.is_scalar()) return type.is_number();
    return type.kind != Kind::optional &&
           std::all_of(type.parts.begin(), type.parts.end(), is_made_of_numbers);
}

Reading read_numbers(const Type& type, std::string_view text) {
    for (const Notation notation : notations) {
        Reading reading = NumberReader(text, notation).read_all(type);
        if (reading.value) return reading;
    }
    return NumberReader(text, {}).read_all(type);
}

std::optional<std::string> find_number_difference(std::string_view expected, std::string_view got,
                                                  std::optional<double> tolerance) {
    const std::size_t wanted_count = count_numbers(expected, {});
    const auto fitting = std::find_if(notations.begin(), notations.end(), [&](Notation each) {
        return count_numbers(got, each) == wanted_count;
    });
    const Notation notation = fitting != notations.end() ? *fitting : Notation{};
    const std::size_t found_count = count_numbers(got, notation);
    NumberScanner wanted_numbers(expected, {});
    NumberScanner found_numbers(got, notation);
    for (std::size_t place = 1; place <= wanted_count; ++place) {
        const PrintedNumber wanted = *wanted_numbers.next();
        const std::optional<PrintedNumber> found = found_numbers.next();
        if (!found)
            return too_few_numbers(fmt::format("number {}, which is {},", place, shown_number(wanted)), got,
                                   notation);
        if (same_number(wanted, *found, tolerance)) continue;
        std::string cause = fmt::format("number {}: expected {}, but got {}", place, shown_number(wanted),
                                        shown_number(*found));
        if (found_count > wanted_count) cause += "; " + too_many_numbers(wanted_count, got, notation);
        return at_number(got, *found, cause);
    }
    const std::optional<PrintedNumber> extra = found_numbers.next();
    if (!extra) return std::nullopt;
    return at_number(got, *extra, too_many_numbers(wanted_count, got, notation));
}

std::string numbers_key(std::string_view text) {
    std::string key;
    NumberScanner scanner(text, {});
    while (const std::optional<PrintedNumber> number = scanner.next()) key += number->key() + ' ';
    return key;
}

}  // namespace judge::value
