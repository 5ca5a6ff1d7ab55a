#include "sheaf/core/decimal.hpp"

#include <bit>
#include <catch2/catch.hpp>

#include "sheaf/core/random.hpp"
#include "sheaf/core/tolerances.hpp"

namespace sheaf {
namespace {

Decimal decimal(std::string_view text) {
  return Decimal::parse(text).value();
}

mpq_class as_fraction(const Decimal& value) {
  mpq_class fraction(value.digits(), power_of_ten(value.places()));
  fraction.canonicalize();
  return fraction;
}

Decimal random_decimal(Random& random) {
  const auto digits = static_cast<std::int64_t>(random.next()) / (std::int64_t{1} << random.below(63));
  return Decimal(digits, random.between(-3, 12));
}

TEST_CASE("A decimal is printed in full, with no needless digit") {
  for (const auto& [written, printed] :
       std::vector<std::pair<std::string, std::string>>{{"12", "12"},
                                                        {"+5", "5"},
                                                        {"-0.250", "-0.25"},
                                                        {".5", "0.5"},
                                                        {"3.", "3"},
                                                        {"010", "10"},
                                                        {"-0.0", "0"},
                                                        {"1e3", "1000"},
                                                        {"1.5E-3", "0.0015"},
                                                        {"2e+25", "20000000000000000000000000"}}) {
    CHECK(decimal(written).to_string() == printed);
  }
}

TEST_CASE("What is no finite decimal is refused") {
  for (const std::string text : {"", "+", ".", "e3", "1e", "1e+", "--1", "1 ", "nan", "inf", "0x10", "1,5",
                                 "1.2.3", "1e10001", "1e99999999999"}) {
    CAPTURE(text);
    CHECK_FALSE(Decimal::parse(text).has_value());
  }
  CHECK(Decimal::parse(std::string(Decimal::max_digits, '7')).has_value());
  CHECK_FALSE(Decimal::parse(std::string(Decimal::max_digits + 1, '7')).has_value());
}

TEST_CASE("Decimal arithmetic agrees with fractions") {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const Decimal a = random_decimal(random);
    const Decimal b = random_decimal(random);
    CAPTURE(a.to_string(), b.to_string());
    REQUIRE(as_fraction(a + b) == mpq_class(as_fraction(a) + as_fraction(b)));
    REQUIRE(as_fraction(a - b) == mpq_class(as_fraction(a) - as_fraction(b)));
    REQUIRE(as_fraction(a * b) == mpq_class(as_fraction(a) * as_fraction(b)));
    REQUIRE((a < b) == (as_fraction(a) < as_fraction(b)));
    REQUIRE(decimal(a.to_string()) == a);
  }
}

TEST_CASE("Every double survives the way through a decimal") {
  Random random(2);
  for (int trial = 0; trial < 2000; ++trial) {
    const auto value = std::bit_cast<double>(random.next());
    if (std::isfinite(value)) REQUIRE(Decimal::from_double(value).to_double() == value);
  }
  CHECK(Decimal::from_double(0.1).to_string() == "0.1");
  CHECK(decimal("-1e400").to_double() == -infinity);
  CHECK(decimal("1e-400").to_double() == 0);
  CHECK_THROWS_AS(Decimal::from_double(infinity), std::invalid_argument);
}

TEST_CASE("A vector of decimals keeps its entries as its scale and width grow") {
  Random random(3);
  int widened = 0;
  for (int trial = 0; trial < 500; ++trial) {
    DecimalVector vector;
    std::vector<Decimal> plain;
    for (int size = random.between(1, 6); size > 0; --size) {
      const auto integer = random.between<std::int64_t>(-99, 99);
      if (random.chance(0.5)) {
        vector.push_back(integer);
        plain.emplace_back(integer);
      } else {
        plain.push_back(random_decimal(random));
        vector.push_back(plain.back());
      }
    }
    widened += vector.is_small() ? 0 : 1;
    REQUIRE(vector.size() == std::ssize(plain));
    for (int i = 0; i < vector.size(); ++i) REQUIRE(vector[i] == plain[i]);
  }
  CHECK(widened > 50);
  CHECK(widened < 450);
}

}  // namespace
}  // namespace sheaf
