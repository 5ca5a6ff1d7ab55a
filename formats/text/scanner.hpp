// The fields of a text, one after another.
//
// Only next_field() and skip_line() pass a line end; whatever reads a field stays on its line. So
//
//     while (scanner.next_field()) {
//       scanner.decimal_into(profits, "a profit");
//       scanner.decimal_into(weights, "a weight");
//       scanner.end_line();
//     }
//
// reads lines of two fields, and a next_field() before each field lets line breaks fall anywhere.
// A field that is missing or wrong throws InputError: "found 'x', expected a weight".
#pragma once
#include <bit>
#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "sheaf/core/decimal.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

inline bool is_line_end(char letter) {
  return letter == '\n' || letter == '\r';
}

// Blanks, line ends and the other control characters.
inline bool is_separator(char letter) {
  return static_cast<unsigned char>(letter) <= ' ';
}

// A whole number that fits 64 bits, also when written as +5, 5.0 or 1e3.
std::optional<std::int64_t> parse_integer(std::string_view text);

// A finite double, written as Decimal::parse() takes it.
std::optional<double> parse_real(std::string_view text);

// The name as Scanner::name() reads it back: bare if it is one plain word, else in double quotes.
std::string quote_if_needed(std::string_view name);

// A scanner is a position: copy it to look ahead. The text must outlive it.
class Scanner {
public:
  // `comment` starts a comment where a field could start; '\0' for none.
  explicit Scanner(const Text& text, char comment = '#');
  explicit Scanner(const Text&& text, char comment = '#') = delete;

  // Moves to the next field, on whichever line; false at the end of the text. It passes the byte-order marks
  // that joined files bring.
  bool next_field() {
    while (position_ != end_ && is_separator(*position_)) ++position_;
    if (position_ > checked_) check_in();
    return position_ != end_ &&
           ((*position_ != comment_ && *position_ != utf8_mark[0]) || next_field_after_comment());
  }

  // Whether this line has no more fields.
  bool at_line_end() {
    while (position_ != end_ && is_separator(*position_) && !is_line_end(*position_)) ++position_;
    return position_ == end_ || is_line_end(*position_) || *position_ == comment_;
  }

  // These fail if the line, or the text, has another field.
  void end_line() {
    if (!at_line_end()) fail_expecting("the end of the line");
  }
  void end_text(std::string_view after);

  // Passes the rest of this line, comment included, and its end. Returns the former.
  std::string_view skip_line();

  // Passes the fields left on this line, and counts them.
  int skip_fields();

  // The next field of this line, left in place; empty if there is none.
  std::string_view peek();

  // Passes the next field if it is `keyword`, in any letter case.
  bool accept(std::string_view keyword);

  std::string_view word(std::string_view expected);

  // A word, or text in double quotes. There \" or "" is a quote, and \\, \n, \r and \t are as in C.
  std::string name(std::string_view expected);

  // Passes the next field if it is a whole number in the range.
  std::optional<std::int64_t> try_integer(std::int64_t least, std::int64_t most) {
    if (const Digits digits = short_digits(); digits.length > 0) {
      if (digits.value < least || digits.value > most) return std::nullopt;
      position_ += digits.length;
      return digits.value;
    }
    return try_any_integer(least, most);
  }

  std::int64_t integer(std::string_view expected, std::int64_t least, std::int64_t most) {
    if (const auto value = try_integer(least, most)) return *value;
    fail_expecting_integer(expected, least, most);
  }

  // The fast path for long lists. It passes up to `indices.size()` fields, across line ends, for as long as
  // they are plain digits from 1 to `most`, stores each less one, and returns how many. It may stop earlier.
  std::size_t take_indices(int most, std::span<int> indices);

  // A whole number from 0 that fits an int. It may be a lie: never allocate by it.
  int count(std::string_view expected) {
    return static_cast<int>(integer(expected, 0, std::numeric_limits<int>::max()));
  }

  // For a count of things that the text need not list, so that reading on would not expose a lie.
  void require_plausible(std::int64_t promised, std::string_view things);

  Decimal decimal(std::string_view expected);
  double real(std::string_view expected);

  // As push_back(decimal()), but without GMP for integers that fit 64 bits.
  void decimal_into(DecimalVector& numbers, std::string_view expected) {
    if (!try_decimal_into(numbers)) fail_expecting(expected);
  }
  bool try_decimal_into(DecimalVector& numbers) {
    const Digits digits = short_digits();
    if (digits.length == 0 || numbers.places() > 0) return try_any_decimal_into(numbers);
    position_ += digits.length;
    numbers.push_back(digits.value);
    return true;
  }

  // The current line; at the end of the text, the last that holds anything. All calls together cost one
  // pass over the text.
  std::int64_t line();

  // A bound on the fields to come, for reserve().
  std::size_t most_fields_left() const { return (end_ - position_ + 1) / 2; }

  // For syntax that is not made of fields: all that is left, and a step into it.
  std::string_view rest() const { return {position_, end_}; }
  void advance(std::size_t bytes) { position_ += bytes; }

  const Text& text() const { return *text_; }

  [[noreturn]] void fail(std::string_view cause);
  // Names the next field, or the end of the line or text, as what was found.
  [[noreturn]] void fail_expecting(std::string_view expected);

private:
  struct Digits {
    std::int64_t value = 0;
    int length = 0;
  };

  // The next field if it is one to seven digits, else length 0. It takes eight bytes at once, because a
  // loop over the digits would mispredict its end at nearly every number (Lemire, 2021, "Number parsing
  // at a gigabyte per second").
  Digits short_digits() {
    if (std::endian::native != std::endian::little || end_ - position_ < 9) return {};
    if (*position_ == ' ' || *position_ == '\t') ++position_;
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, position_, sizeof bytes);
    bytes ^= 0x3030303030303030U;
    const std::uint64_t others = ((bytes + 0x7676767676767676U) | bytes) & 0x8080808080808080U;
    const int length = std::countr_zero(others) / 8;
    if (length == 0 || length == 8 || !is_separator(position_[length])) return {};
    return {value_of_digits(bytes, length), length};
  }

  // Of the first `length` bytes, each from 0 to 9: pairs first, then fours, then all eight.
  static std::int64_t value_of_digits(std::uint64_t bytes, int length) {
    bytes <<= 64U - 8U * length;
    bytes = (bytes * (10 * 0x100U + 1) >> 8U) & 0x00FF00FF00FF00FFU;
    bytes = (bytes * (100 * 0x10000U + 1) >> 16U) & 0x0000FFFF0000FFFFU;
    return static_cast<std::int64_t>(bytes * (10000 * 0x100000000U + 1) >> 32U);
  }

  void check_in();
  bool next_field_after_comment();
  std::string_view peek_number();
  std::optional<std::int64_t> try_any_integer(std::int64_t least, std::int64_t most);
  bool try_any_decimal_into(DecimalVector& numbers);
  void count_digits(const DecimalVector& numbers, int places, std::size_t digits);
  [[noreturn]] void fail_expecting_integer(std::string_view expected, std::int64_t least, std::int64_t most);

  const Text* text_;
  const char* position_;
  const char* end_;
  const char* checked_;  // the text's checkpoint is due after this position
  char comment_;
  const char* counted_;  // line_ is the line of this position
  std::int64_t line_;
  std::int64_t digits_held_ = 0;
};

}  // namespace sheaf
