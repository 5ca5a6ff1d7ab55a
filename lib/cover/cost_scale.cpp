#include "sheaf/cover/cost_scale.hpp"

#include <numeric>

#include "sheaf/core/tolerances.hpp"

namespace sheaf::cover {
namespace {

constexpr int exact_bits = 40;         // leaves a bound some digits after the point
constexpr double bound_noise = 1e-12;  // relative

}  // namespace

CostScale::CostScale(const DecimalVector& costs, std::span<const int> taken, std::span<const int> free) {
  for (const int column : taken) base_ += costs.scaled(column);
  if (free.empty()) return;
  mpz_class sum;
  if (costs.is_small()) {
    std::int64_t divisor = 0;
    double rough_sum = 0;
    for (const int column : free) {
      if (divisor != 1) divisor = std::gcd(divisor, costs.small()[column]);
      rough_sum += static_cast<double>(costs.small()[column]);
    }
    step_ = divisor;
    sum = rough_sum;
  } else {
    step_ = 0;
    for (const int column : free) {
      step_ = gcd(step_, costs.scaled(column));
      sum += costs.scaled(column);
    }
  }
  sum /= step_;
  shift_ = std::max(0, static_cast<int>(mpz_sizeinbase(sum.get_mpz_t(), 2)) - exact_bits);
  is_exact_ = shift_ == 0;
}

std::vector<double> CostScale::to_doubles(const DecimalVector& costs, std::span<const int> free) const {
  std::vector<double> doubles;
  doubles.reserve(free.size());
  if (costs.is_small() && is_exact_) {
    const std::int64_t step = step_.get_si();
    for (const int column : free) {
      const std::int64_t steps = step == 1 ? costs.small()[column] : costs.small()[column] / step;
      doubles.push_back(static_cast<double>(steps));
    }
    return doubles;
  }
  // Costs far below the others would only upset the LP's tolerances.
  constexpr double negligible = 0x1p-30;
  for (const int column : free) {
    const double cost = shifted(costs.scaled(column) / step_);
    doubles.push_back(cost < negligible ? 0 : cost);
  }
  return doubles;
}

double CostScale::cutoff_below(const mpz_class& total) const {
  if (total <= base_) return -1;
  const double most = shifted((total - 1 - base_) / step_);
  const double noise = std::ldexp(tolerance::integrality, -shift_) + bound_noise * most;
  return most + (is_exact_ ? std::min(noise, 0.5) : noise);
}

mpz_class CostScale::least_total(double bound) const {
  if (!(bound > 0)) return base_;
  const mpq_class safe(bound * (1 - bound_noise));
  const mpz_class numerator = safe.get_num() << static_cast<unsigned>(shift_);
  return base_ + step_ * ((numerator + safe.get_den() - 1) / safe.get_den());
}

double CostScale::approximate(const mpz_class& total) const {
  return shifted((total - base_ + step_ - 1) / step_);
}

double CostScale::approximate_unit(int places) const {
  return Decimal(step_ << static_cast<unsigned>(shift_), places).to_double();
}

// Rounded towards zero.
double CostScale::shifted(const mpz_class& steps) const {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, steps.get_mpz_t());
  constexpr long widest = 1000;
  return std::ldexp(mantissa, static_cast<int>(std::clamp(exponent - shift_, -widest, widest)));
}

}  // namespace sheaf::cover
