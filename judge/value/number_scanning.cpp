#include "value/number_scanning.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

constexpr std::int64_t largest_exponent = 1'000'000'000'000'000;
constexpr std::int64_t most_digits_of_an_int = 19;

/// ASCII only, because scripts that use no spaces put a number straight after a word.
bool is_name_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// "nan" or "inf" for the words that languages print for those; else empty.
std::string special_number(std::string_view word) {
    if (word == "nan" || word == "NaN") return "nan";
    return word == "inf" || word == "Inf" || word == "Infinity" ? "inf" : "";
}

/// Removes the first of `endings` that `text` has.
bool remove_ending(std::string_view& text, std::initializer_list<std::string_view> endings) {
    for (const std::string_view ending : endings) {
        if (!text.ends_with(ending)) continue;
        text.remove_suffix(ending.size());
        return true;
    }
    return false;
}

}  // namespace

std::string PrintedNumber::key() const {
    if (digits.empty()) return "0";
    return (is_negative ? "-" : "") + digits + 'e' + std::to_string(exponent);
}

std::optional<std::int64_t> PrintedNumber::as_int() const {
    if (digits.empty()) return 0;
    if (exponent < 0 || exponent > most_digits_of_an_int) return std::nullopt;
    return parse_int((is_negative ? "-" : "") + digits +
                     std::string(static_cast<std::size_t>(exponent), '0'));
}

std::optional<double> PrintedNumber::as_float() const {
    return parse_float(key());
}

std::optional<PrintedNumber> NumberScanner::next() {
    while (at_ < text_.size()) {
        const std::size_t start = at_;
        PrintedNumber number;
        if (starts_number(start)) {
            take_digits(number, notation_.commas);
        } else if (!is_name_letter(text_[start])) {
            ++at_;
            continue;
        } else {
            skip_word();
            number.digits = special_number(text_.substr(start, at_ - start));
            if (number.digits.empty()) continue;
        }
        const std::size_t first = start_with_minus(start);
        number.is_negative = first < start;
        number.text = text_.substr(first, at_ - first);
        last_end_ = at_;
        return number;
    }
    return std::nullopt;
}

std::size_t NumberScanner::end_of_digits(std::size_t start) const {
    while (is_digit(at(start))) ++start;
    return start;
}

/// Commas are inside a number only if all of the run of digits and commas is grouped in thousands.
std::size_t NumberScanner::end_of_whole_part(std::size_t start, Commas commas) const {
    const std::size_t first_end = end_of_digits(start);
    const bool continues_list = start > 0 && start - 1 == last_end_ && text_[start - 1] == ',';
    if (first_end == start || first_end - start > 3 || text_[start] == '0' || continues_list)
        return first_end;
    bool is_one_number = commas == Commas::group_thousands;
    std::size_t end = first_end;
    for (; at(end) == ',' && is_digit(at(end + 1)); end += 4) {
        if (end_of_digits(end + 1) != end + 4) return first_end;
        is_one_number |= text_[end + 1] == '0';
    }
    return is_one_number ? end : first_end;
}

/// Moves past letters, and past the digits joined to them unless those are a number.
void NumberScanner::skip_word() {
    const std::size_t start = at_;
    while (is_name_letter(at(at_))) ++at_;
    // Letters straight after a number are a unit or an operator, as in "1h30" and "3x4".
    if (start == last_end_) return;
    const std::size_t end_of_letters = at_;
    while (is_name_letter(at(at_)) || is_digit(at(at_))) {
        // Digits are skipped as whole numbers, so that no 5 is found in "v1.5".
        if (PrintedNumber skipped; is_digit(at(at_))) {
            take_digits(skipped, Commas::group_thousands);
        } else {
            ++at_;
        }
    }
    if (notation_.joined_digits == JoinedDigits::end_a_name) return;
    const char mark = at(text_.find_first_not_of(' ', at_));
    const bool is_label = mark == ':' || mark == '=' || mark == '?' || mark == '>';
    if (!is_label && end_of_letters - start > 1 && text_[end_of_letters - 1] != '_') at_ = end_of_letters;
}

/// The point in "No.5", "wait...5" and "1.2.5" is punctuation.
bool NumberScanner::starts_number(std::size_t index) const {
    if (is_digit(text_[index])) return true;
    const char before = index > 0 ? text_[index - 1] : ' ';
    return text_[index] == '.' && is_digit(at(index + 1)) && before != '.' && !is_digit(before) &&
           !is_name_letter(before);
}

void NumberScanner::take_digits(PrintedNumber& number, Commas commas) {
    std::string& digits = number.digits;
    for (const std::size_t end = end_of_whole_part(at_, commas); at_ < end; ++at_) {
        if (text_[at_] != ',') digits += text_[at_];
    }
    if (at(at_) == '.' && is_digit(at(at_ + 1))) {
        number.is_written_as_float = true;
        for (++at_; is_digit(at(at_)); ++at_, --number.exponent) digits += text_[at_];
    }
    take_exponent(number);
    for (; digits.ends_with('0'); digits.pop_back()) ++number.exponent;
    digits.erase(0, digits.find_first_not_of('0'));
}

void NumberScanner::take_exponent(PrintedNumber& number) {
    const std::size_t letter = at(at_) == '.' ? at_ + 1 : at_;  // NumPy prints "1.e+05"
    const char sign = at(letter + 1);
    const std::size_t first_digit = letter + (sign == '+' || sign == '-' ? 2 : 1);
    if ((at(letter) != 'e' && at(letter) != 'E') || !is_digit(at(first_digit))) return;
    std::int64_t power = 0;
    for (at_ = first_digit; is_digit(at(at_)); ++at_)
        power = std::min(largest_exponent, power * 10 + (text_[at_] - '0'));
    number.exponent += sign == '-' ? -power : power;
    number.is_written_as_float = true;
}

/// Where the minus sign of the number at `start` is, or else `start`. The dash in "3-4" is no sign.
std::size_t NumberScanner::start_with_minus(std::size_t start) const {
    std::string_view before = text_.substr(0, start);
    remove_ending(before, {"$", "€", "£", "¥"});
    const bool has_minus = remove_ending(before, {"-", "\u2212", "\u2013"});
    return has_minus && before.size() != last_end_ ? before.size() : start;
}

std::size_t count_numbers(std::string_view text, Notation notation) {
    std::size_t count = 0;
    for (NumberScanner scanner(text, notation); scanner.next();) ++count;
    return count;
}

}  // namespace judge::value
