#include "sheaf/formats/text/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "sheaf/formats/text/input_limits.hpp"

namespace sheaf {
namespace {

constexpr std::string_view escaped_characters = "\"\\\n\r\t";
constexpr std::string_view escape_letters = "\"\\nrt";

// std::from_chars on the whole text, and with a plus sign allowed.
template <class Number>
std::optional<Number> convert_whole(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number value{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || stop != text.data() + text.size()) return std::nullopt;
  return value;
}

// For a field that is nearly a number.
std::string advice_on(std::string_view field) {
  if (field.find_first_not_of("0123456789+-.,eE") != std::string_view::npos) return {};
  if (field.find(',') != std::string_view::npos) return "; a number has a decimal point, and no comma";
  const std::string_view exponent = field.substr(std::min(field.size(), field.find_first_of("eE")));
  if (Decimal::parse(field) || (field.size() <= Decimal::max_digits && exponent.size() < 6)) return {};
  return fmt::format("; a number has at most {} digits, and no larger exponent", Decimal::max_digits);
}

}  // namespace

std::optional<std::int64_t> parse_integer(std::string_view text) {
  if (const auto plain = convert_whole<std::int64_t>(text)) return plain;
  const std::optional<Decimal> decimal = Decimal::parse(text);
  if (!decimal || decimal->places() > 0 || !decimal->digits().fits_slong_p()) return std::nullopt;
  return decimal->digits().get_si();
}

std::optional<double> parse_real(std::string_view text) {
  const std::optional<double> value = convert_whole<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::string quote_if_needed(std::string_view name) {
  const auto is_special = [](char letter) { return is_separator(letter) || letter == '"'; };
  const bool misleads = name.empty() || name[0] == '#' || name[0] == '{' || name.starts_with(utf8_mark);
  if (!misleads && std::none_of(name.begin(), name.end(), is_special)) {
    return std::string(name);
  }
  std::string quoted = "\"";
  for (const char letter : name) {
    const std::size_t escape = escaped_characters.find(letter);
    if (escape != std::string_view::npos) quoted += '\\';
    quoted += escape != std::string_view::npos ? escape_letters[escape] : letter;
  }
  return quoted + '"';
}

Scanner::Scanner(const Text& text, char comment)
    : text_(&text),
      position_(text.content.data()),
      end_(position_ + text.content.size()),
      checked_(position_),
      comment_(comment),
      counted_(position_),
      line_(text.first_line) {}

void Scanner::check_in() {
  constexpr std::ptrdiff_t bytes_between_checks = 65'536;
  checked_ = position_ + std::min(bytes_between_checks, end_ - position_);
  text_->check_in();
}

bool Scanner::next_field_after_comment() {
  while (position_ != end_ && (*position_ == comment_ || rest().starts_with(utf8_mark))) {
    position_ =
        *position_ == comment_ ? std::find_if(position_, end_, is_line_end) : position_ + utf8_mark.size();
    position_ = std::find_if_not(position_, end_, is_separator);
  }
  return position_ != end_;
}

void Scanner::end_text(std::string_view after) {
  if (next_field()) fail_expecting(fmt::format("the end of the instance after {}", after));
}

std::string_view Scanner::skip_line() {
  const std::string_view rest(position_,
                              std::find_if(position_, end_, [](char letter) { return is_line_end(letter); }));
  position_ += rest.size();
  if (position_ != end_) position_ += std::string_view(position_, end_).starts_with("\r\n") ? 2 : 1;
  return rest;
}

int Scanner::skip_fields() {
  int fields = 0;
  for (; !at_line_end(); ++fields) {
    const int length = short_digits().length;
    position_ = length > 0 ? position_ + length : std::find_if(position_, end_, is_separator);
  }
  return fields;
}

std::string_view Scanner::peek() {
  if (at_line_end()) return {};
  return {position_, std::find_if(position_, end_, is_separator)};
}

// A comment may follow a number without a blank.
std::string_view Scanner::peek_number() {
  const std::string_view field = peek();
  return field.substr(0, field.find(comment_));
}

bool Scanner::accept(std::string_view keyword) {
  if (!equals_ignoring_case(peek(), keyword)) return false;
  position_ += keyword.size();
  return true;
}

std::string_view Scanner::word(std::string_view expected) {
  const std::string_view field = peek();
  if (field.empty()) fail_expecting(expected);
  position_ += field.size();
  return field;
}

std::string Scanner::name(std::string_view expected) {
  if (at_line_end() || *position_ != '"') return std::string(word(expected));
  std::string unquoted;
  for (const char* at = position_ + 1; at != end_ && !is_line_end(*at); ++at) {
    const char following = at + 1 != end_ ? at[1] : ' ';
    const std::size_t escape = escape_letters.find(following);
    if ((*at == '\\' && escape != std::string_view::npos) || (*at == '"' && following == '"')) {
      unquoted += escaped_characters[escape];
      ++at;
    } else if (*at != '"') {
      unquoted += *at;
    } else {
      position_ = at + 1;
      if (!is_separator(following) && following != comment_)
        fail_expecting("a blank after the closing quote");
      return unquoted;
    }
  }
  fail(fmt::format("found an opening quote without a closing one, expected {}", expected));
}

std::optional<std::int64_t> Scanner::try_any_integer(std::int64_t least, std::int64_t most) {
  const std::string_view field = peek_number();
  const std::optional<std::int64_t> value = parse_integer(field);
  if (!value || *value < least || *value > most) return std::nullopt;
  position_ += field.size();
  return value;
}

void Scanner::require_plausible(std::int64_t promised, std::string_view things) {
  if (promised - input_limit::unlisted_lines > std::ssize(text_->content))
    fail(fmt::format("the header promises {} {}, far more than the file can hold", promised, things));
}

Decimal Scanner::decimal(std::string_view expected) {
  const std::string_view field = peek_number();
  std::optional<Decimal> value = Decimal::parse(field);
  if (!value) fail_expecting(expected);
  position_ += field.size();
  return *std::move(value);
}

double Scanner::real(std::string_view expected) {
  const std::string_view field = peek_number();
  const std::optional<double> value = parse_real(field);
  if (!value) fail_expecting(expected);
  position_ += field.size();
  return *value;
}

bool Scanner::try_any_decimal_into(DecimalVector& numbers) {
  const std::string_view field = peek_number();
  if (const auto integer = convert_whole<std::int64_t>(field)) {
    count_digits(numbers, 0, field.size());
    numbers.push_back(*integer);
  } else if (const auto decimal = Decimal::parse(field)) {
    count_digits(numbers, decimal->places(), mpz_sizeinbase(decimal->digits().get_mpz_t(), 10));
    numbers.push_back(*decimal);
  } else {
    return false;
  }
  position_ += field.size();
  return true;
}

// For a number that is about to join the list. If it is finer than all before, they are scaled anew.
void Scanner::count_digits(const DecimalVector& numbers, int places, std::size_t digits) {
  digits_held_ += static_cast<std::int64_t>(digits) + std::max(0, numbers.places() - places);
  if (places > numbers.places()) digits_held_ += std::int64_t{places} * numbers.size();
  const std::int64_t most =
      std::max(input_limit::unchecked_digits, input_limit::digits_per_byte * std::ssize(text_->content));
  if (digits_held_ <= most) return;
  fail(
      fmt::format("found numbers that take more than {} digits in full and with {} decimal places each; "
                  "round or scale them",
                  most, std::max(places, numbers.places())));
}

std::int64_t Scanner::line() {
  const char* target = position_;
  if (target == end_) {
    while (target != counted_ && is_separator(target[-1])) --target;
  }
  line_ += count_line_ends({counted_, target});
  counted_ = target;
  return line_;
}

void Scanner::fail(std::string_view cause) {
  text_->fail(line(), cause);
}

void Scanner::fail_expecting(std::string_view expected) {
  const std::string_view field = peek();
  const char* const ending = Scanner(*this).next_field() ? "the end of the line" : "the end of the instance";
  fail(fmt::format("found {}, expected {}{}", field.empty() ? ending : excerpt(field), expected,
                   advice_on(field)));
}

void Scanner::fail_expecting_integer(std::string_view expected, std::int64_t least, std::int64_t most) {
  if (!Decimal::parse(peek_number())) fail_expecting(expected);
  fail_expecting(fmt::format("{}: a whole number from {} to {}", expected, least, most));
}

}  // namespace sheaf
