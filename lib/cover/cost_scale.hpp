// Exact costs as doubles that an LP can work with, and the way back.
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/decimal.hpp"

namespace sheaf::cover {

// An exact total, on the scale of the instance's DecimalVector, is base + step * 2^shift * (a sum of
// doubles). Doubles that cannot be exact are rounded down, so that a bound on their sum is a bound on the
// true cost.
class CostScale {
public:
  CostScale() = default;

  // For covers that hold all of `taken` and some of `free`, whose costs must be positive.
  CostScale(const DecimalVector& costs, std::span<const int> taken, std::span<const int> free);

  std::vector<double> to_doubles(const DecimalVector& costs, std::span<const int> free) const;

  // Whether every sum of the doubles is an exact integer.
  bool is_exact() const { return is_exact_; }

  // A bound above this rules out every total below `total`.
  double cutoff_below(const mpz_class& total) const;

  // The least total that a bound on the sum of doubles allows.
  mpz_class least_total(double bound) const;

  // For display and for gap limits: a total, the base and one unit, as doubles.
  double approximate(const mpz_class& total) const;
  double approximate_base() const { return -approximate(0); }
  double approximate_unit(int places) const;

private:
  double shifted(const mpz_class& steps) const;

  mpz_class base_;
  mpz_class step_ = 1;
  int shift_ = 0;
  bool is_exact_ = true;
};

}  // namespace sheaf::cover
