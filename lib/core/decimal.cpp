#include "sheaf/core/decimal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "sheaf/core/tolerances.hpp"

namespace sheaf {
namespace {

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

// Removes a leading sign and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

}  // namespace

mpz_class power_of_ten(int exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

Decimal::Decimal(mpz_class digits, int places) : digits_(std::move(digits)), places_(places) {
  if (places_ < 0) {
    digits_ *= power_of_ten(-places_);
    places_ = 0;
  }
  constexpr unsigned long nine_zeros = 1'000'000'000;
  for (; places_ >= 9 && mpz_divisible_ui_p(digits_.get_mpz_t(), nine_zeros) != 0; places_ -= 9)
    digits_ /= nine_zeros;
  for (; places_ > 0 && mpz_divisible_ui_p(digits_.get_mpz_t(), 10) != 0; --places_) digits_ /= 10;
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
  const bool negative = take_sign(text);
  std::string digits(take_digits(text));
  std::size_t places = 0;
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    const std::string_view fraction = take_digits(text);
    digits += fraction;
    places = fraction.size();
  }
  if (digits.empty() || digits.size() > max_digits) return std::nullopt;
  int exponent = 0;
  if (text.starts_with('e') || text.starts_with('E')) {
    text.remove_prefix(1);
    const bool downwards = take_sign(text);
    const std::string_view power = take_digits(text);
    const auto parsed = std::from_chars(power.data(), power.data() + power.size(), exponent);
    if (parsed.ec != std::errc() || exponent > max_digits) return std::nullopt;
    if (downwards) exponent = -exponent;
  }
  if (!text.empty()) return std::nullopt;
  mpz_class value(digits, 10);
  if (negative) value = -value;
  return Decimal(std::move(value), static_cast<int>(places) - exponent);
}

Decimal Decimal::from_double(double value) {
  if (auto decimal = parse(fmt::format("{}", value))) return *std::move(decimal);
  throw std::invalid_argument("only a finite number is a decimal");
}

mpz_class Decimal::scaled_to(int places) const {
  return places == places_ ? digits_ : digits_ * power_of_ten(places - places_);
}

double Decimal::to_double() const {
  const std::string text = to_string();
  double value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc()) return value;
  return abs(digits_) < power_of_ten(places_) ? 0 : sign() * infinity;
}

std::string Decimal::to_string() const {
  std::string text = mpz_class(abs(digits_)).get_str();
  if (places_ > 0) {
    if (std::ssize(text) <= places_) text.insert(0, places_ + 1 - text.size(), '0');
    text.insert(text.size() - places_, 1, '.');
  }
  if (sign() < 0) text.insert(0, 1, '-');
  return text;
}

Decimal operator+(const Decimal& a, const Decimal& b) {
  const int places = std::max(a.places_, b.places_);
  return Decimal(a.scaled_to(places) + b.scaled_to(places), places);
}

Decimal operator-(const Decimal& a, const Decimal& b) {
  return a + Decimal(-b.digits_, b.places_);
}

Decimal operator*(const Decimal& a, const Decimal& b) {
  return Decimal(a.digits_ * b.digits_, a.places_ + b.places_);
}

std::strong_ordering operator<=>(const Decimal& a, const Decimal& b) {
  const int places = std::max(a.places_, b.places_);
  return cmp(a.scaled_to(places), b.scaled_to(places)) <=> 0;
}

void DecimalVector::push_back(std::int64_t integer) {
  if (is_small_ && places_ == 0) {
    small_.push_back(integer);
  } else {
    push_scaled(integer * power_of_ten(places_));
  }
}

void DecimalVector::push_back(const Decimal& value) {
  refine(value.places());
  push_scaled(value.scaled_to(places_));
}

void DecimalVector::refine(int places) {
  if (places <= places_) return;
  const mpz_class factor = power_of_ten(places - places_);
  places_ = places;
  const auto still_fits = [&](std::int64_t entry) {
    return factor.fits_slong_p() && !__builtin_mul_overflow(entry, factor.get_si(), &entry);
  };
  if (!std::all_of(small_.begin(), small_.end(), still_fits)) widen();
  for (std::int64_t& entry : small_) entry *= factor.get_si();
  for (mpz_class& entry : large_) entry *= factor;
}

void DecimalVector::push_scaled(const mpz_class& value) {
  if (is_small_ && !value.fits_slong_p()) widen();
  if (is_small_) {
    small_.push_back(value.get_si());
  } else {
    large_.push_back(value);
  }
}

void DecimalVector::widen() {
  large_.assign(small_.begin(), small_.end());
  small_ = std::vector<std::int64_t>();
  is_small_ = false;
}

}  // namespace sheaf
