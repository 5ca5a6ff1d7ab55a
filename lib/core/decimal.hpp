// Numbers as people write them, kept exactly: integers of any length and finite decimals.
#pragma once
#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sheaf {

mpz_class power_of_ten(int exponent);

// digits / 10^places, with no more places than the value needs.
class Decimal {
public:
  // The most digits, and the largest exponent, that parse() takes.
  static constexpr int max_digits = 10000;

  Decimal() = default;
  explicit Decimal(mpz_class digits, int places = 0);

  // Takes 12, +5, -0.25, .5, 3. and 1e3; refuses all else, such as nan, inf, 0x10 and 1,5.
  static std::optional<Decimal> parse(std::string_view text);

  // The shortest decimal that reads back as the finite `value`.
  static Decimal from_double(double value);

  const mpz_class& digits() const { return digits_; }
  int places() const { return places_; }
  int sign() const { return sgn(digits_); }

  // The value times 10^places, for at least as many places as it has.
  mpz_class scaled_to(int places) const;

  // The nearest double; infinite beyond their range.
  double to_double() const;

  // In full and without an exponent, so also a JSON number.
  std::string to_string() const;

  friend Decimal operator+(const Decimal& a, const Decimal& b);
  friend Decimal operator-(const Decimal& a, const Decimal& b);
  friend Decimal operator*(const Decimal& a, const Decimal& b);
  friend std::strong_ordering operator<=>(const Decimal& a, const Decimal& b);
  friend bool operator==(const Decimal& a, const Decimal& b) { return std::is_eq(a <=> b); }

private:
  mpz_class digits_;
  int places_ = 0;
};

// Decimals on one scale: entry i is scaled(i) / 10^places(). They take eight bytes each for as long as
// all of them fit.
class DecimalVector {
public:
  void push_back(std::int64_t integer);
  void push_back(const Decimal& value);

  int size() const { return static_cast<int>(is_small_ ? small_.size() : large_.size()); }
  int places() const { return places_; }

  // Whether every scaled entry fits 64 bits, and if so those entries.
  bool is_small() const { return is_small_; }
  std::span<const std::int64_t> small() const { return small_; }

  mpz_class scaled(int index) const { return is_small_ ? mpz_class(small_[index]) : large_[index]; }
  Decimal operator[](int index) const { return Decimal(scaled(index), places_); }

  // Moves to a finer scale; a coarser one is ignored.
  void refine(int places);

private:
  void push_scaled(const mpz_class& value);
  void widen();

  std::vector<std::int64_t> small_;
  std::vector<mpz_class> large_;
  bool is_small_ = true;
  int places_ = 0;
};

}  // namespace sheaf
