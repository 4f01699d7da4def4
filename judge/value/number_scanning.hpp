#pragma once

// Finds the numbers among the words of an output. docs/formats.md gives the rules.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace judge::value {

/// A number as a program printed it, held exactly however many digits it has.
struct PrintedNumber {
    std::string_view text;  // a part of the scanned text
    bool is_negative = false;
    std::string digits;         // without zeros at either end, so empty for 0; or "nan" or "inf"
    std::int64_t exponent = 0;  // the value is `digits` times ten to this power
    bool is_written_as_float = false;

    /// Equal for equal values: 12, 12.0, +012 and 1.2e1 have one key.
    std::string key() const;

    /// Nothing unless it is whole and fits in 64 bits.
    std::optional<std::int64_t> as_int() const;

    /// Nothing unless it is finite as a double.
    std::optional<double> as_float() const;
};

/// "1,234" is two numbers or one. It is always one if a group starts with 0, as in "1,000".
enum class Commas { separate_numbers, group_thousands };

/// The digits in "is12" are part of a name, or a number whose space was forgotten. They are never a number
/// after a single letter, as in "x1", or in a label, as in "num1:".
enum class JoinedDigits { end_a_name, are_a_number };

/// How to read what has two meanings.
struct Notation {
    Commas commas = Commas::separate_numbers;
    JoinedDigits joined_digits = JoinedDigits::end_a_name;
};

class NumberScanner {
public:
    NumberScanner(std::string_view text, Notation notation) : text_(text), notation_(notation) {}

    /// Nothing at the end of the text.
    std::optional<PrintedNumber> next();

private:
    char at(std::size_t index) const { return index < text_.size() ? text_[index] : '\0'; }
    std::size_t end_of_digits(std::size_t start) const;
    std::size_t end_of_whole_part(std::size_t start, Commas commas) const;
    bool starts_number(std::size_t index) const;
    void skip_word();
    void take_digits(PrintedNumber& number, Commas commas);
    void take_exponent(PrintedNumber& number);
    std::size_t start_with_minus(std::size_t start) const;

    std::string_view text_;
    Notation notation_;
    std::size_t at_ = 0;
    std::size_t last_end_ = std::string_view::npos;  // of the number before
};

std::size_t count_numbers(std::string_view text, Notation notation);

}  // namespace judge::value
